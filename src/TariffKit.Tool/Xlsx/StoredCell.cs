namespace TariffKit.Tool.Xlsx;

/// <summary>A cell as its sheet's XML has it: enough to read its value, and to write it again.</summary>
internal struct StoredCell
{
    public int Column;
    public int Style;
    public string? Type;
    public string? Value;
    public RichText? Inline;
    public StoredFormula? Formula;

    /// <summary>As XML; null when there are none but the address, the style and the type.</summary>
    public string? OtherAttributes;
}

/// <summary>A cell's formula.</summary>
/// <param name="Text">Empty in a cell that shares an earlier one's formula.</param>
/// <param name="Attributes">As XML.</param>
/// <param name="Area">The cells that it fills, if more than its own.</param>
/// <param name="SharedId">What those cells know it by.</param>
internal sealed record StoredFormula(string Text, string Attributes, string? Area, string? SharedId);
