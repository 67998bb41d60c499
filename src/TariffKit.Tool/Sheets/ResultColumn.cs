namespace TariffKit.Tool.Sheets;

/// <summary>A column that is added to a book: one of amounts, or one of messages.</summary>
internal sealed record ResultColumn(string Name, bool IsText = false);
