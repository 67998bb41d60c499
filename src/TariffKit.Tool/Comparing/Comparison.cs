using TariffKit.Tool.Books;
using TariffKit.Tool.Rating;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Comparing;

/// <summary>Prices each contract under two editions and adds up the differences, in memory that does not grow with the book.</summary>
internal sealed class Comparison(Tariff old, Tariff next, int top, TariffLanguage language)
{
    private readonly RowPricer _old = new(old, 0, language), _new = new(next, 1, language);

    public Tariff Old { get; } = old;

    public Tariff New { get; } = next;

    /// <summary>Those of either edition, matched by id.</summary>
    public RiskTotal[] Risks { get; } =
    [
        .. next.Risks.Concat(old.Risks).DistinctBy(risk => risk.Id, StringComparer.OrdinalIgnoreCase)
            .Select(risk => new RiskTotal(risk.Id, risk.Title.In(language), IndexOf(old, risk.Id), IndexOf(next, risk.Id))),
    ];

    /// <summary>The contracts that both editions price. Only these are in the changes, so that like is compared with like.</summary>
    public long Compared { get; private set; }

    public Change Total { get; private set; }

    public Histogram Histogram { get; } = new();

    public Movers Rises { get; } = new(top, 1);

    public Movers Falls { get; } = new(top, -1);

    public RowTally NewlyRefused { get; } = new(top);

    /// <summary>The old premiums of the contracts that become refused.</summary>
    public decimal Lost { get; private set; }

    public RowTally NewlyPriced { get; } = new(top);

    public decimal Gained { get; private set; }

    public RowTally AlwaysRefused { get; } = new(top);

    public RowTally Warned { get; } = new(top);

    public bool HasRefusals => NewlyRefused.Count + NewlyPriced.Count + AlwaysRefused.Count > 0;

    public IEnumerable<ResultColumn> Results =>
    [
        new("oldPremium"),
        new("newPremium"),
        new("change"),
        new("changePercent"),
        .. Risks.Select(risk => new ResultColumn("change." + risk.Id)),
        new("oldError", IsText: true),
        new("newError", IsText: true),
        new("newWarning", IsText: true),
    ];

    public void Add(Book book, ResultCell[] results)
    {
        _old.Price(book);
        _new.Price(book);
        Array.Clear(results);
        results[0] = ResultCell.Of(_old.Premium);
        results[1] = ResultCell.Of(_new.Premium);
        results[^3] = ResultCell.OfError(_old.Error);
        results[^2] = ResultCell.OfError(_new.Error);
        results[^1] = ResultCell.Of(_new.Warning);
        Warned.Add(book, _new.Warning);
        switch (_old.Premium, _new.Premium)
        {
            case (decimal before, decimal after):
                AddChange(book, new Change(before, after), results.AsSpan(2));
                break;
            case (decimal before, null):
                NewlyRefused.Add(book, _new.Error);
                Lost += before;
                break;
            case (null, decimal after):
                NewlyPriced.Add(book, _old.Error);
                Gained += after;
                break;
            default:
                AlwaysRefused.Add(book, _new.Error);
                break;
        }
    }

    private static int IndexOf(Tariff tariff, string id) =>
        tariff.Risks.ToList().FindIndex(risk => risk.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    private void AddChange(Book book, Change change, Span<ResultCell> results)
    {
        Compared++;
        Total = Total.Plus(change);
        Histogram.Add(change);
        Rises.Add(book, change);
        Falls.Add(book, change);
        results[0] = ResultCell.Of(change.Amount);
        results[1] = ResultCell.Of(change.Percent);
        for (int i = 0; i < Risks.Length; i++)
        {
            decimal? before = _old.PremiumOf(Risks[i].OldIndex);
            decimal? after = _new.PremiumOf(Risks[i].NewIndex);
            var ofRisk = new Change(before ?? 0, after ?? 0);
            Risks[i].Total = Risks[i].Total.Plus(ofRisk);
            results[2 + i] = ResultCell.Of((before ?? after) is null ? null : ofRisk.Amount);
        }
    }

    /// <summary>A risk, its place in each edition or -1, and its premiums so far.</summary>
    internal sealed record RiskTotal(string Id, string Title, int OldIndex, int NewIndex)
    {
        public Change Total { get; set; }
    }
}
