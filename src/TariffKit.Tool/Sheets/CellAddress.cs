namespace TariffKit.Tool.Sheets;

/// <summary>Addresses such as B7. Rows count from 1, and columns from 0.</summary>
internal static class CellAddress
{
    public const int MaxRows = 1_048_576, MaxColumns = 16_384;

    private static readonly string?[] Letters = new string?[MaxColumns];

    public static string LetterOf(int column) => column < MaxColumns ? Letters[column] ??= Spell(column) : Spell(column);

    /// <summary>-1 for an address without letters.</summary>
    public static int ColumnOf(ReadOnlySpan<char> address)
    {
        int number = 0;
        foreach (char letter in address.TrimStart('$'))
        {
            if (!char.IsAsciiLetter(letter) || number > MaxColumns)
            {
                break;
            }

            number = (number * 26) + (letter & 0x1F);
        }

        return number - 1;
    }

    /// <summary>0 for an address without digits.</summary>
    public static int RowOf(ReadOnlySpan<char> address)
    {
        int start = address.IndexOfAnyInRange('0', '9');
        return start >= 0 && int.TryParse(address[start..], NumberStyles.None, CultureInfo.InvariantCulture, out int row) ? row : 0;
    }

    private static string Spell(int column) => (column < 26 ? "" : Spell((column / 26) - 1)) + (char)('A' + (column % 26));
}
