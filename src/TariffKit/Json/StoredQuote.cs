using System.Text.Json;

namespace TariffKit.Json;

/// <summary>A quote read back from JSON. It needs no tariff: all that it says was stored with it.</summary>
internal sealed class StoredQuote : IQuoteContent
{
    private readonly Dictionary<string, string> _reasons = [];
    private readonly byte[] _request;

    private StoredQuote(StoredNode root)
    {
        Premium = root["premium"].Number;
        StoredNode tariff = root["tariff"], unit = tariff["roundingUnit"];
        var rounding = new Rounding(
            Rounding.IsUnit(unit.Number) ? unit.Number : throw unit.Fault(Texts.ARoundingUnit), tariff["roundingMode"].As<RoundingMode>());
        Heading = new QuoteHeading(
            tariff["name"].String, tariff["title"].Text, tariff.Optional("edition")?.String, tariff["fingerprint"].String,
            root["currency"].String, ReadTerm(root["term"]), rounding);
        _request = root["request"].Object.Json.ToArray();
        Details = root["details"].List(detail => detail.Text);
        NamedValues = root.Optional("values")?.List(ReadStep) ?? [];
        Charges = root.Optional("charges")?.List(charge => new QuoteCharge(charge["id"].String, charge["title"].Text, charge["amount"].Number));
        Total = Charges is null ? Premium : root["total"].Number;
        Risks = root["risks"].List(ReadRisk);
        Steps = root["steps"].List(ReadStep);
        Warnings = root["warnings"].List(warning => new QuoteWarning(warning["field"].String, warning["code"].String, warning["text"].Text));
    }

    public decimal Premium { get; }
    public QuoteHeading Heading { get; }
    public IReadOnlyList<LocalizedText> Details { get; }
    public IReadOnlyList<QuoteStep> NamedValues { get; }
    public IReadOnlyList<QuoteCharge>? Charges { get; }
    public decimal Total { get; }
    public IReadOnlyList<RiskQuote> Risks { get; }
    public IReadOnlyList<QuoteStep> Steps { get; }
    public IReadOnlyList<QuoteWarning> Warnings { get; }

    public static StoredQuote Read(ReadOnlyMemory<byte> json) => Read(new StoredNode(json, ""));

    public static StoredQuote Read(StoredNode root) =>
        root["format"].Whole == QuoteWriter.Format ? new StoredQuote(root) : throw root["format"].Fault(Texts.FormatOne);

    public void WriteRequest(Utf8JsonWriter writer)
    {
        var reader = new Utf8JsonReader(_request, JsonText.Lenient);
        reader.Read();
        writer.WriteCopy(ref reader);
    }

    private static Term ReadTerm(StoredNode term) =>
        term.Optional("start") is { } start ? Term.Between(start.Date, term["end"].Date)
        : term.Optional("days") is { } days ? Term.OfDays(days.Whole)
        : Term.OfMonths(term["months"].Whole);

    // It is shown in place of the value, which is what Check compares, so the two must agree.
    private static string ReadRatio(StoredNode ratio, decimal value)
    {
        bool agrees = ratio.String.Split('/') is [var top, var bottom]
            && DecimalText.Read(top, out decimal part) == NumberSyntax.Exact
            && int.TryParse(bottom, NumberStyles.None, CultureInfo.InvariantCulture, out int whole) && whole > 0
            && FractionText.ToDecimal(Fraction.From(part).Over(Fraction.From(whole))) == value;
        return agrees ? ratio.String : throw ratio.Fault(Texts.ARatioOf.With(value));
    }

    private RiskQuote ReadRisk(StoredNode risk)
    {
        var working = new RiskWorking(risk["ratePercent"].Number, risk["steps"].List(ReadStep));
        return new RiskQuote(
            risk["id"].String, risk["title"].Text, risk["sumInsured"].Number, risk["premium"].Number, risk["isClamped"].Boolean, () => working);
    }

    private string? ReadReason(StoredNode step)
    {
        if (step.Optional("sameReason") is { Boolean: true } same)
        {
            return _reasons.TryGetValue(step["id"].String, out string? earlier)
                ? earlier
                : throw same.Fault(Texts.AnEarlierReason);
        }

        string? reason = step.Optional("reason")?.String;
        if (reason is not null && step.Optional("id") is { } id)
        {
            _reasons[id.String] = reason;
        }

        return reason;
    }

    private QuoteStep ReadStep(StoredNode step) => new(
        step["kind"].As<QuoteStepKind>(), step["title"].Text, step["value"].Number, Phrase.OneLine(step["valueText"].String))
    {
        Id = step.Optional("id")?.String,
        RatioText = step.Optional("ratioText") is { } ratio ? ReadRatio(ratio, step["value"].Number) : null,
        Allowed = step.Optional("allowed")?.String,
        Reason = ReadReason(step),
        Source = step.Optional("source")?.Text,
        Notes = step["notes"].List(note => note.Text),
    };
}
