using TariffKit.Tool.Books;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>Gives each contract of a book its results, and keeps count.</summary>
internal sealed class Rater(Tariff tariff, TariffLanguage language, bool showsCoefficients)
{
    private readonly RowPricer _pricer = new(tariff, 0, language);
    private readonly AppliedFigures? _applied = showsCoefficients ? new(tariff) : null;
    private readonly RowTally _refused = new(3), _warned = new(3);
    private readonly int _risks = tariff.Risks.Count;
    private readonly decimal[] _charges = new decimal[tariff.Charges.Count];
    private readonly LocalizedText _currency = Prose.Currency(tariff.Currency);
    private long _priced;
    private decimal _premium;

    public IEnumerable<ResultColumn> Results =>
    [
        new("premium", Texts.ResultPremium.Fill(_currency)),
        .. tariff.Risks.Select(risk =>
            new ResultColumn("premium." + risk.Id, Texts.ResultRiskPremium.Fill(Mention.Title(risk, tariff.Risks), _currency))),
        .. tariff.Charges.Select(charge =>
            new ResultColumn("charge." + charge.Id, Texts.ResultCharge.Fill(Mention.Title(charge, tariff.Charges), _currency))),
        .. _charges.Length == 0 ? [] : new[] { new ResultColumn("total", Texts.ResultTotal.Fill(_currency)) },
        .. _applied?.Columns ?? [],
        new("error", Texts.ResultError, IsText: true),
        new("warning", Texts.ResultWarning, IsText: true),
    ];

    public bool HasRefusals => _refused.Count > 0;

    public void Rate(Book book, ResultCell[] results)
    {
        _pricer.Price(book);
        results[0] = ResultCell.Of(_pricer.Premium);
        for (int risk = 0; risk < _risks; risk++)
        {
            results[1 + risk] = ResultCell.Of(_pricer.PremiumOf(risk));
        }

        if (_charges.Length > 0)
        {
            AddCharges(results.AsSpan(1 + _risks));
        }

        _applied?.Fill(_pricer.Contract, results.AsSpan(^(_applied.Count + 2)..^2));
        results[^2] = ResultCell.OfError(_pricer.Error);
        results[^1] = ResultCell.Of(_pricer.Warning);
        _refused.Add(book, _pricer.Error);
        _warned.Add(book, _pricer.Warning);
        if (_pricer.Premium is decimal premium)
        {
            _priced++;
            _premium += premium;
        }
    }

    public IEnumerable<LocalizedText> Summary() =>
    [
        Texts.ContractsPriced.Fill((decimal)_priced, Money(_premium)),
        .. _charges.Length == 0 ? [] : new[] { Texts.ChargesAndTotal.Fill(ChargeSums(), Money(_premium + _charges.Sum())) },
        .. Lines(_refused, Texts.RowsRefused),
        .. Lines(_warned, Texts.RowsWarned),
    ];

    private static IEnumerable<LocalizedText> Lines(RowTally tally, LocalizedText lead) => tally.Count == 0 ? [] :
    [
        lead.Fill((decimal)tally.Count, tally.Count > tally.First.Count ? Texts.StartingWith : null),
        .. tally.First.Select(row => Texts.RowAndMessage.Fill(row.Number, row.Message)),
    ];

    private LocalizedText Money(decimal amount) => Prose.Compose("{0} {1}", amount, _currency);

    // An id is an English word, so Russian has the title.
    private LocalizedText ChargeSums() => Prose.JoinAll(
        "; ",
        tariff.Charges.Zip(_charges, (charge, sum) => Prose.Compose("{0} {1}", new LocalizedText(charge.Id, charge.Title.Russian), Money(sum))));

    private void AddCharges(Span<ResultCell> results)
    {
        for (int charge = 0; charge < _charges.Length; charge++)
        {
            decimal? amount = _pricer.ChargeOf(charge);
            results[charge] = ResultCell.Of(amount);
            _charges[charge] += amount ?? 0;
        }

        results[_charges.Length] = ResultCell.Of(_pricer.Total);
    }
}
