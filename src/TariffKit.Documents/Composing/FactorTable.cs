using TariffKit.Documents.Layout;
using TariffKit.Documents.Words;
using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Documents.Composing;

/// <summary>The coefficients of all the risks in one table. A line is there once, and names its risks unless it holds for all.</summary>
internal sealed class FactorTable(Wording wording, StepTable steps)
{
    /// <summary>Null when nothing multiplies the base.</summary>
    public Table? Of(IReadOnlyList<PricedRisk> risks)
    {
        Row[] rows =
        [
            .. risks.SelectMany(LinesOf)
                .GroupBy(line => (line.Stage, Key: KeyOf(line.Step)))
                .OrderBy(same => same.Key.Stage)
                .Select(same => steps.RowOf(same.First().Step, NameOf([.. same.Select(line => line.Risk)], risks.Count))),
        ];
        return rows.Length == 0 ? null : steps.Of(wording.Texts.Factor, rows);
    }

    // The stage keeps each factor above every resulting coefficient, and each period outside the clamp below them.
    private static IEnumerable<(QuoteStep Step, int Stage, int Risk)> LinesOf(PricedRisk risk)
    {
        bool isPastCoefficient = false;
        foreach (QuoteStep step in risk.Coefficients.Where(step => IsWorthShowing(step, risk)))
        {
            int stage = step.Kind switch
            {
                Kind.RaisingProduct => 1,
                Kind.LoweringProduct => 2,
                Kind.Coefficient => 3,
                Kind.ClampedCoefficient => 4,
                _ => isPastCoefficient ? 5 : 0,
            };
            isPastCoefficient |= step.Kind == Kind.Coefficient;
            yield return (step, stage, risk.Number);
        }
    }

    private static bool IsWorthShowing(QuoteStep step, PricedRisk risk) => step.Kind switch
    {
        // Otherwise they only repeat the factors, or the resulting coefficient.
        Kind.RaisingProduct or Kind.LoweringProduct =>
            risk.Coefficients.Count(other => other.Kind is Kind.RaisingProduct or Kind.LoweringProduct && other.Value != 1) == 2
            && risk.Coefficients.Count(other => other.Kind == Kind.Factor && other.Value != 1) > 2,
        Kind.ClampedCoefficient => risk.Quote.IsClamped,
        _ => true,
    };

    private (Kind, string?, string, string, string?, string?, string) KeyOf(QuoteStep step) =>
        (step.Kind, step.Id, wording.Of(step.Title), step.ValueText, step.Allowed, step.Reason, string.Join("\n", step.Notes.Select(wording.Of)));

    private string? NameOf(int[] risks, int all) => risks.Length == all
        ? null
        : Wording.Fill(risks.Length == 1 ? wording.Texts.ForRisk : wording.Texts.ForRisks, string.Join(", ", risks));
}
