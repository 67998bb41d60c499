namespace TariffKit.Tool.Sheets;

/// <summary>A value in an added column: a number, a text, or nothing.</summary>
internal readonly record struct ResultCell(decimal? Number, string? Text, bool IsError = false)
{
    public static ResultCell Of(decimal? number) => new(number, null);

    public static ResultCell Of(string? text) => new(null, text);

    /// <summary>Why the row is refused, if it is.</summary>
    public static ResultCell OfError(string? text) => new(null, text, text is not null);
}
