using TariffKit.Tool.Cells;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Headers;

/// <summary>What becomes of a column.</summary>
internal enum ColumnUse
{
    /// <summary>The book's own: it is copied.</summary>
    Own,

    Field,

    /// <summary>The book's own by the user's word, whatever it looks like.</summary>
    Kept,

    /// <summary>The book's own, and it says what currency a row's sums are in.</summary>
    Currency,

    /// <summary>A result of an earlier run, which is copied.</summary>
    EarlierResult,

    /// <summary>It has the name of a result, which is written over it.</summary>
    Replaced,
}

/// <summary>What a header means.</summary>
/// <param name="Use">What becomes of its column.</param>
/// <param name="Fields">Its field in each tariff, where it has one.</param>
internal sealed record Column(ColumnUse Use, BookField?[] Fields)
{
    /// <summary>Why the run must stop, if it must. It follows the header in a sentence.</summary>
    public LocalizedText? Problem { get; init; }

    /// <summary>For a date input, the date of the term or the retroactive period that books usually mean by its header.</summary>
    public BookField? Rival { get; init; }

    public Naming Naming { get; init; }

    public ColumnMeaning Meaning { get; init; } = ColumnMeaning.Plain;

    public BookField? AnyField => Array.Find(Fields, found => found is not null);

    /// <summary>It is copied, and not priced.</summary>
    public bool IsCopied => Use is not (ColumnUse.Field or ColumnUse.Replaced);
}
