namespace TariffKit.Tool.Books;

/// <summary>What a row under the header is.</summary>
internal enum RowKind
{
    Contract,

    /// <summary>Priced, with a warning that it looks somewhat like totals.</summary>
    LikelyContract,

    /// <summary>Refused, since it may as well be totals as a contract.</summary>
    Doubtful,

    Totals,

    /// <summary>The "1 2 3" under a header.</summary>
    ColumnNumbers,

    /// <summary>It has only cells beside the book's columns.</summary>
    Outside,
}
