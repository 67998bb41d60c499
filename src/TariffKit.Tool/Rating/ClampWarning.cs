using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>Says that a clamp has changed a premium. A worksheet shows that in its steps, and a book has none.</summary>
internal static class ClampWarning
{
    private const int Decimals = 6;

    public static string Of(Quote quote, TariffLanguage language)
    {
        IEnumerable<string> sentences =
            from risk in quote.Risks
            where risk.IsClamped
            let before = ValueOf(risk, QuoteStepKind.Coefficient)
            group risk by (Before: before, After: ValueOf(risk, QuoteStepKind.ClampedCoefficient)) into same
            let text = Texts.Clamped.Fill(same.Key.Before, same.Key.After)
            let titles = same.Count() == quote.Risks.Count ? "" : $" ({string.Join(", ", same.Select(risk => risk.Title.In(language)))})"
            select $"{text.In(language)}{titles}.";
        return Prose.OneLine(string.Join(' ', sentences));
    }

    private static decimal ValueOf(RiskQuote risk, QuoteStepKind kind)
    {
        decimal value = risk.Steps.First(step => step.Kind == kind).Value;
        return Numerals.Trim(value < 0.001m ? value : decimal.Round(value, Decimals));
    }
}
