using TariffKit.Explaining;
using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Pricing;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Rating;

/// <summary>Fills the columns of --coefficients from the steps of an exact run. It prices nothing itself.</summary>
internal sealed class AppliedFigures(Tariff tariff)
{
    /// <summary>As many as a spreadsheet's number holds, so that every format gets the same figures.</summary>
    private const int Digits = 15;

    private readonly OrderedDictionary<AppliedPlace, ResultColumn> _columns = new AppliedColumns(tariff.Model).All;
    private readonly List<Step> _steps = [];
    private Risk? _risk;
    private Fraction _additional;

    /// <summary>What the adjustments at hand start from. Null while they are those of a rate.</summary>
    private Fraction? _unadjusted;

    public IEnumerable<ResultColumn> Columns => _columns.Values;

    public int Count => _columns.Count;

    /// <param name="contract">Null for one that is refused.</param>
    /// <param name="cells">One for each column.</param>
    public void Fill(TariffContract? contract, Span<ResultCell> cells)
    {
        cells.Clear();
        if (contract is null)
        {
            return;
        }

        _steps.Clear();
        Pricer.PriceExactly(contract.Values, null, _steps, out _);
        foreach (Step step in _steps)
        {
            Follow(step);
            if (FigureOf(step) is (AppliedKind kind, var id, Fraction value) && ColumnOf(kind, id) is int column and >= 0)
            {
                cells[column] = ResultCell.Of(Shown(value));
            }
        }
    }

    private static decimal Shown(Fraction exact)
    {
        decimal value = FractionText.ToDecimal(exact);
        int whole = value == 0 ? 0 : (int)Math.Floor(Math.Log10((double)Math.Abs(value))) + 1;
        return Numerals.Trim(decimal.Round(value, Math.Clamp(Digits - whole, 0, 28), MidpointRounding.AwayFromZero));
    }

    private void Follow(Step step)
    {
        switch (step)
        {
            case Step.RiskBegun begun:
                _risk = begun.Risk;
                _additional = Fraction.One;
                _unadjusted = null;
                break;
            case Step.Additional additional:
                _additional = _additional.Times(additional.Value);
                break;
            case Step.Amount amount:
                _unadjusted = amount.Value;
                break;
            case Step.RiskPriced:
                _risk = null;
                break;
            case Step.Total total:
                _unadjusted = total.Value;
                break;
        }
    }

    // A later step for the same column takes its place: the rounded exposure, or the next adjustment.
    private (AppliedKind Kind, string? Id, Fraction Value)? FigureOf(Step step) => step switch
    {
        Step.Base(var value) => (AppliedKind.Base, null, value),
        Step.Exposure(decimal value, _) => (AppliedKind.Exposure, null, Fraction.From(value)),
        Step.ComputedExposure(var value) => (AppliedKind.Exposure, null, value),
        Step.FactorPriced({ Group: not null } member, var value, true) => (AppliedKind.Share, member.Field.Id, value),
        Step.FactorPriced(var factor, var value, true) => (factor.IsLate ? AppliedKind.LateFactor : AppliedKind.Factor, factor.Field.Id, value),
        Step.GroupPriced(var group, var value) => (IsLate(group) ? AppliedKind.LateGroup : AppliedKind.Group, group.Group, value),
        Step.Additional => (AppliedKind.Additional, null, _additional),
        Step.TermPriced(_, var value) => (AppliedKind.Term, null, value),
        Step.RetroPriced(_, var value) => (AppliedKind.Retro, null, value),
        Step.Coefficient(var value) => (AppliedKind.Coefficient, null, value),
        Step.Bounded { Bounds.Group: null } clamp => (AppliedKind.Clamped, null, clamp.Value),
        Step.Rate(var value) => (AppliedKind.Rate, null, value),
        Step.Amount(var rate, _) => (AppliedKind.AdjustedRate, null, rate),
        Step.Adjusted adjusted when _unadjusted is Fraction start =>
            (AppliedKind.Adjustment, null, adjusted.Value.Minus(start)),
        _ => null,
    };

    private bool IsLate(Bounds bounds) => Array.Exists(tariff.Model.Groups, group => group.IsLate && group.Bounds.Group == bounds.Group);

    private int ColumnOf(AppliedKind kind, string? id) =>
        _columns.IndexOf(new(kind, id, _risk)) is int own and >= 0 ? own : _columns.IndexOf(new(kind, id, null));
}
