using TariffKit.Tool.Books;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>Prices a book's contract at hand under one tariff, and holds the outcome until the next.</summary>
internal sealed class RowPricer(Tariff tariff, int index, TariffLanguage language)
{
    private readonly QuickPricer _pricer = new(tariff);

    /// <summary>Null when the contract is refused.</summary>
    public decimal? Premium { get; private set; }

    public string? Error { get; private set; }

    public string? Warning { get; private set; }

    /// <summary>Null for a risk that is not insured, and for -1, which stands for one that the tariff lacks.</summary>
    public decimal? PremiumOf(int risk) => Premium is not null && risk >= 0 ? _pricer.PremiumOf(risk) : null;

    public void Price(Book book)
    {
        TariffContract? contract = book.ReadContract(index, out IReadOnlyList<TariffError>? errors);
        errors ??= _pricer.Price(contract!);
        Premium = errors is null ? _pricer.Premium : null;
        Error = Messages.Of(errors, language);
        Warning = book.Warning;
        if (errors is null && _pricer.Warnings is { } warnings)
        {
            Warn(Messages.Of(warnings, language));
        }

        if (errors is null && _pricer.IsClamped)
        {
            Warn(ClampWarning.Of(contract!.Calculate(), language));
        }
    }

    private void Warn(string? text) => Warning = Warning is null ? text : $"{Warning} {text}";
}
