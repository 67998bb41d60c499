using TariffKit.Tool.Books;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>Prices a book's contract at hand under one tariff, and holds the outcome until the next.</summary>
internal sealed class RowPricer(Tariff tariff, int index, TariffLanguage language, bool warns = true)
{
    private readonly QuickPricer _pricer = new(tariff);
    private readonly BookWarnings _warnings = new(language);

    /// <summary>Null when the contract is refused.</summary>
    public decimal? Premium { get; private set; }

    /// <summary>The premium and the charges. Null when the contract is refused.</summary>
    public decimal? Total => Premium is null ? null : _pricer.Total;

    /// <summary>Null when it is refused.</summary>
    public TariffContract? Contract { get; private set; }

    /// <summary>Null when it is priced.</summary>
    public IReadOnlyList<TariffError>? Errors { get; private set; }

    public string? Error { get; private set; }

    public string? Warning { get; private set; }

    /// <summary>Null for a risk that is not insured, and for -1, which stands for one that the tariff lacks.</summary>
    public decimal? PremiumOf(int risk) => Premium is not null && risk >= 0 ? _pricer.PremiumOf(risk) : null;

    /// <summary>Null for a charge that is not due, and for -1.</summary>
    public decimal? ChargeOf(int charge) => Premium is not null && charge >= 0 ? _pricer.ChargeOf(charge) : null;

    public void Price(Book book)
    {
        TariffContract? contract = book.ReadContract(index, out IReadOnlyList<TariffError>? errors);
        errors ??= _pricer.Price(contract!);
        Premium = errors is null ? _pricer.Premium : null;
        Contract = errors is null ? contract : null;
        Errors = errors;
        Error = Messages.Of(errors, language);
        Warning = book.Warning;
        if (errors is not null || !warns)
        {
            return;
        }

        if (_pricer.FindWarnings(contract!, _warnings.AsksReasons) is { } warnings && _warnings.Sift(book, warnings) is { } text)
        {
            Warn(text);
        }

        if (_pricer.IsClamped)
        {
            Warn(ClampWarning.Of(contract!.Calculate(), language));
        }
    }

    private void Warn(string text) => Warning = Warning is null ? text : $"{Warning} {text}";
}
