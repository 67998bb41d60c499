using TariffKit.Tool.Books;
using TariffKit.Tool.Rating;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>Prices each contract under two editions and adds up the differences, in memory that does not grow with the book.</summary>
internal sealed class Comparison(Tariff old, Tariff next, int top, string? groupBy, TariffLanguage language)
{
    private readonly RowPricer _old = new(old, 0, language, warns: false), _new = new(next, 1, language);

    public Tariff Old { get; } = old;

    public Tariff New { get; } = next;

    public LocalizedText Currency { get; } = Prose.Currency(next.Currency);

    public PartTotal[] Risks { get; } = PartTotal.Match(old.Risks, next.Risks);

    public PartTotal[] Charges { get; } = PartTotal.Match(old.Charges, next.Charges);

    /// <summary>The contracts that both editions price. Only these are in the changes, so that like is compared with like.</summary>
    public long Compared { get; private set; }

    public Change Total { get; private set; }

    public Histogram Histogram { get; } = new();

    /// <summary>Null unless the user asks for them.</summary>
    public Groups? Groups { get; } = groupBy is null ? null : new(groupBy);

    public Causes Causes { get; } = new();

    public Movers Rises { get; } = new(top, 1);

    public Movers Falls { get; } = new(top, -1);

    public RowTally NewlyRefused { get; } = new(top);

    /// <summary>The old premiums of the contracts that become refused.</summary>
    public decimal Lost { get; private set; }

    public RowTally NewlyPriced { get; } = new(top);

    public decimal Gained { get; private set; }

    public RowTally AlwaysRefused { get; } = new(top);

    public RowTally Warned { get; } = new(top);

    /// <summary>Premiums with their charges. This and the next four are kept only when an edition has charges.</summary>
    public Change ToPay { get; private set; }

    public Movers RisesToPay { get; } = new(top, 1);

    public Movers FallsToPay { get; } = new(top, -1);

    public decimal LostToPay { get; private set; }

    public decimal GainedToPay { get; private set; }

    public bool HasRefusals => NewlyRefused.Count + NewlyPriced.Count + AlwaysRefused.Count > 0;

    public IEnumerable<ResultColumn> Results =>
    [
        .. OldAndNew("Premium", Texts.ResultPremium.Fill(Currency)),
        new("change", Texts.ResultChange.Fill(Currency)),
        new("changePercent", Texts.ResultChange.Fill("%")),
        .. Risks.Select(risk => new ResultColumn(
            "change." + risk.Id, Texts.ResultRiskChange.Fill(Mention.Title(risk.Id, Risks.Select(one => (one.Id, one.Title))), Currency))),
        .. Charges.Length == 0 ? [] : OldAndNew("Total", Texts.ResultTotal.Fill(Currency)),
        .. Charges.Length == 0 ? [] : new[] { new ResultColumn("totalChange", Texts.ResultTotalChange.Fill(Currency)) },
        .. OldAndNew("Error", Texts.ResultError, isText: true),
        new("newWarning", Texts.ResultNew.Fill(Texts.ResultWarning), IsText: true),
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
        if (Charges.Length > 0)
        {
            AddCharges(book, results.AsSpan(^6));
        }

        switch (_old.Premium, _new.Premium)
        {
            case (decimal before, decimal after):
                AddChange(book, new Change(before, after), results.AsSpan(2));
                break;
            case (decimal before, null):
                NewlyRefused.Add(book, _new.Error);
                AddRefusal(book, _new, RefusedBy.New);
                Lost += before;
                break;
            case (null, decimal after):
                NewlyPriced.Add(book, _old.Error);
                AddRefusal(book, _old, RefusedBy.Old);
                Gained += after;
                break;
            default:
                AlwaysRefused.Add(book, _new.Error);
                AddRefusal(book, _new, RefusedBy.Both);
                break;
        }
    }

    private static ResultColumn[] OldAndNew(string name, LocalizedText title, bool isText = false) =>
        [new("old" + name, Texts.ResultOld.Fill(title), isText), new("new" + name, Texts.ResultNew.Fill(title), isText)];

    private void AddChange(Book book, Change change, Span<ResultCell> results)
    {
        Compared++;
        Total = Total.Plus(change);
        Groups?.Of(book).Add(change);
        Histogram.Add(change);
        Rises.Add(book, change);
        Falls.Add(book, change);
        results[0] = ResultCell.Of(change.Amount);
        results[1] = ResultCell.Of(change.Percent);
        for (int i = 0; i < Risks.Length; i++)
        {
            results[2 + i] = ResultCell.Of(Risks[i].Add(_old.PremiumOf(Risks[i].OldIndex), _new.PremiumOf(Risks[i].NewIndex)));
        }
    }

    private void AddRefusal(Book book, RowPricer refuser, RefusedBy editions)
    {
        Causes.Add(refuser.Errors!, editions);
        Groups?.Of(book).Refusals.Add(editions);
    }

    private void AddCharges(Book book, Span<ResultCell> results)
    {
        (decimal? before, decimal? after) = (_old.Total, _new.Total);
        results[0] = ResultCell.Of(before);
        results[1] = ResultCell.Of(after);
        results[2] = ResultCell.Of(after - before);
        if (before is null || after is null)
        {
            LostToPay += before ?? 0;
            GainedToPay += after ?? 0;
            return;
        }

        var change = new Change(before.Value, after.Value);
        ToPay = ToPay.Plus(change);
        RisesToPay.Add(book, change);
        FallsToPay.Add(book, change);
        foreach (PartTotal charge in Charges)
        {
            charge.Add(_old.ChargeOf(charge.OldIndex), _new.ChargeOf(charge.NewIndex));
        }
    }
}
