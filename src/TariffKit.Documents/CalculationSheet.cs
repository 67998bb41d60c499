using TariffKit.Documents.Composing;
using TariffKit.Documents.Layout;
using TariffKit.Documents.Writing;

namespace TariffKit.Documents;

/// <summary>
/// The calculation of a premium as an annex to a contract, for A4 paper. It prices nothing, so a stored quote serves as well as a new one.
/// Immutable and safe to share between threads: the options are read once.
/// </summary>
public sealed class CalculationSheet
{
    private readonly Sheet _sheet;

    private CalculationSheet(Sheet sheet) => _sheet = sheet;

    /// <summary>The sheet of a contract: its risks, its factors with their ranges and reasons, and its premium.</summary>
    public static CalculationSheet For(Quote quote, SheetOptions? options = null) =>
        new(new SheetComposer(options ?? new()).Of(quote ?? throw new ArgumentNullException(nameof(quote))));

    /// <summary>The sheet of a change during the term: the contract as changed, and the premium that is due or returned.</summary>
    public static CalculationSheet For(PremiumChange change, SheetOptions? options = null) =>
        new(new SheetComposer(options ?? new()).Of(change ?? throw new ArgumentNullException(nameof(change))));

    /// <summary>The sheet of a contract that ends early.</summary>
    public static CalculationSheet For(Refund refund, SheetOptions? options = null) =>
        new(new SheetComposer(options ?? new()).Of(refund ?? throw new ArgumentNullException(nameof(refund))));

    /// <summary>A whole page, to be saved as UTF-8. It has one style element and no script, and loads nothing.</summary>
    public string ToHtml() => HtmlWriter.Write(_sheet);

    /// <summary>The bytes of a Word document.</summary>
    public byte[] ToDocx() => DocxWriter.Write(_sheet);
}
