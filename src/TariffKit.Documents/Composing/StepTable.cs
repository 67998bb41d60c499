using TariffKit.Documents.Layout;
using TariffKit.Documents.Words;
using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Documents.Composing;

/// <summary>Steps as the rows of a table: what each is and how it was found, its filed range, its value and its reason.</summary>
internal sealed class StepTable(Wording wording, Quote quote)
{
    private const int MostDecimals = 10;
    private const int MostExtraDecimalsOfMoney = 4;

    private readonly Texts _texts = wording.Texts;
    private readonly int _moneyDecimals = Wording.DecimalsOf(quote.Premium);
    private readonly HashSet<string> _missingReasons =
        [.. quote.Warnings.Where(warning => warning.Code == QuoteWarning.MissingReason).Select(warning => warning.Field)];

    public Table Of(IEnumerable<QuoteStep> steps) => Of(_texts.Item, steps.Select(step => RowOf(step)));

    public Table Of(string subject, IEnumerable<Row> rows) =>
        new([new(subject, Share: 5), new(_texts.Allowed, Share: 1), new(_texts.Value), new(_texts.Reason, Share: 4)], [.. rows]);

    public Row RowOf(QuoteStep step, string? risks = null)
    {
        string title = wording.Of(step.Title) + (step.Source is null ? "" : $" ({wording.Of(step.Source)})");
        IEnumerable<string> notes = step.Notes.Where(note => !RepeatsColumn(note, step)).Select(wording.Of);
        string reason = step.Reason ?? (step.Id is not null && _missingReasons.Contains("reasons." + step.Id) ? Paragraph.Blank(24) : "");
        return new Row(
            [new(title, [risks, .. notes]), new(AllowedOf(step)), new((step.Kind == Kind.Share ? "×\u00A0" : "") + ValueOf(step)), new(reason)],
            IsStrong: step.Kind is Kind.Coefficient or Kind.ClampedCoefficient or Kind.TotalToPay);
    }

    public string ValueOf(QuoteStep step) => step.Kind switch
    {
        Kind.Class => "",
        Kind.BaseAmount or Kind.Amount or Kind.Adjustment or Kind.Total or Kind.Premium or Kind.TotalToPay =>
            wording.Digits(step.ValueText, _moneyDecimals, _moneyDecimals + MostExtraDecimalsOfMoney),
        _ => step.RatioText is { } ratio ? wording.Digits(ratio, 0, int.MaxValue) : wording.Digits(step.ValueText, 0, MostDecimals),
    };

    // The range and the ratio have columns of their own. A clamp's note stays, since it also says whether the clamp acted.
    private static bool RepeatsColumn(LocalizedText note, QuoteStep step) => note.English.Replace(" / ", "/") == step.RatioText
        || (step.AllowedText is { } allowed && note.English == "allowed " + allowed.English);

    private string AllowedOf(QuoteStep step) => step switch
    {
        { AllowedText: { } allowed } => wording.Of(allowed),
        { Allowed: null, Kind: Kind.Factor or Kind.GroupMember or Kind.Term or Kind.Retro } => _texts.SetByTariff,
        _ => step.Allowed ?? "",
    };
}
