using System.Xml;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>
/// The texts that a workbook's cells refer to by number. They are packed into a few large blocks, since a million strings
/// take twice the memory, and the garbage collector moves each of them.
/// </summary>
internal sealed class SharedTexts
{
    private const int BlockLength = 1 << 18;

    private readonly List<char[]> _blocks = [[]];
    private readonly List<(int Block, int Start, int Length)> _places = [];
    private int _used;

    /// <summary>The part is null for a workbook that has none.</summary>
    public SharedTexts(Package package, string? part)
    {
        if (part is null)
        {
            return;
        }

        using XmlReader xml = package.OpenXml(part);
        xml.MoveToContent();
        for (long length = 0; xml.NextChild(0);)
        {
            string text = Markup.Decode(RichText.Read(xml).Stored);
            length += text.Length;
            if (_places.Count == XlsxLimits.SharedTexts || length > XlsxLimits.SharedCharacters)
            {
                LocalizedText limit = Texts.NTextsOr.Fill((decimal)XlsxLimits.SharedTexts, Mention.Characters(XlsxLimits.SharedCharacters));
                throw XlsxLimits.Past(package.Path, Texts.LimitOfTexts, limit);
            }

            Add(text);
        }
    }

    public string Get(int number)
    {
        if ((uint)number >= _places.Count)
        {
            throw new DamagedFileException(Texts.XlsxLacksText);
        }

        (int block, int start, int length) = _places[number];
        return new string(_blocks[block], start, length);
    }

    private void Add(string text)
    {
        if (_used + text.Length > _blocks[^1].Length)
        {
            _blocks.Add(new char[Math.Max(BlockLength, text.Length)]);
            _used = 0;
        }

        text.CopyTo(_blocks[^1].AsSpan(_used));
        _places.Add((_blocks.Count - 1, _used, text.Length));
        _used += text.Length;
    }
}
