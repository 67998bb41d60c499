namespace TariffKit.Documents.Layout;

/// <summary>A sheet with all its words chosen, as both writers take it. The closing blocks stay on one page, so no signature stands alone.</summary>
internal sealed record Sheet(string LanguageTag, Paragraph Title, IReadOnlyList<Block> Body, IReadOnlyList<Block> Closing);

/// <summary>A <see cref="Paragraph"/> or a <see cref="Table"/>.</summary>
internal abstract record Block;
