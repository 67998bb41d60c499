using System.Buffers;
using System.Text;

namespace TariffKit.Json;

/// <summary>Gathers UTF-8 in arrays from the shared pool, so that writing a quote allocates little but its text.</summary>
internal sealed class PooledBuffer : IBufferWriter<byte>, IDisposable
{
    // The pool would keep a larger one for good.
    private const int MaxPooled = 1 << 20;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(1 << 14);
    private int _length;

    public void Advance(int count) => _length += count;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (_length + sizeHint >= _bytes.Length)
        {
            int size = Math.Max(2 * _bytes.Length, _length + sizeHint + 1);
            byte[] larger = size <= MaxPooled ? ArrayPool<byte>.Shared.Rent(size) : new byte[size];
            Array.Copy(_bytes, larger, _length);
            Dispose();
            _bytes = larger;
        }

        return _bytes.AsMemory(_length);
    }

    public override string ToString() => Encoding.UTF8.GetString(_bytes, 0, _length);

    public void Dispose()
    {
        if (_bytes.Length <= MaxPooled)
        {
            ArrayPool<byte>.Shared.Return(_bytes);
        }
    }
}
