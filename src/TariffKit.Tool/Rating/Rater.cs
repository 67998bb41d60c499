using TariffKit.Tool.Books;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>Gives each contract of a book its results, and keeps count.</summary>
internal sealed class Rater(Tariff tariff, TariffLanguage language)
{
    private readonly RowPricer _pricer = new(tariff, 0, language);
    private readonly RowTally _refused = new(3), _warned = new(3);
    private long _priced;
    private decimal _total;

    public IEnumerable<ResultColumn> Results =>
    [
        new("premium"),
        .. tariff.Risks.Select(risk => new ResultColumn("premium." + risk.Id)),
        new("error", IsText: true),
        new("warning", IsText: true),
    ];

    public bool HasRefusals => _refused.Count > 0;

    private string Total => _total.ToString("N" + Numerals.Write(_total.Scale), CultureInfo.InvariantCulture);

    public void Rate(Book book, ResultCell[] results)
    {
        _pricer.Price(book);
        results[0] = ResultCell.Of(_pricer.Premium);
        for (int risk = 0; risk < results.Length - 3; risk++)
        {
            results[1 + risk] = ResultCell.Of(_pricer.PremiumOf(risk));
        }

        results[^2] = ResultCell.OfError(_pricer.Error);
        results[^1] = ResultCell.Of(_pricer.Warning);
        _refused.Add(book, _pricer.Error);
        _warned.Add(book, _pricer.Warning);
        if (_pricer.Premium is decimal premium)
        {
            _priced++;
            _total += premium;
        }
    }

    public IEnumerable<string> Summary() =>
    [
        string.Create(CultureInfo.InvariantCulture, $"Priced {Count.Of(_priced, "contract")} for {Total} {tariff.Currency}."),
        .. Lines(_refused, "Refused"),
        .. Lines(_warned, "Warned of"),
    ];

    private static IEnumerable<string> Lines(RowTally tally, string verb) => tally.Count == 0 ? [] :
    [
        $"{verb} {Count.Of(tally.Count, "row")}{(tally.Count > tally.First.Count ? ", starting with" : "")}:",
        .. tally.First.Select(row => $"  row {row.Number}: {row.Message}"),
    ];
}
