namespace TariffKit.Benchmarks;

/// <summary>Which of 1,024 contracts is next. The order is a long random one: a processor learns the branches of a plain cycle by heart.</summary>
internal sealed class Turns
{
    public const int Count = 1024;

    private readonly short[] _order = new Random(5).GetItems([.. Enumerable.Range(0, Count).Select(index => (short)index)], 1 << 16);
    private ushort _at;

    public int Next => _order[_at++];
}
