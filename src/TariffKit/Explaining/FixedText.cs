namespace TariffKit.Explaining;

/// <summary>The titles and notes that are the same in every quote of a tariff.</summary>
internal static class FixedText
{
    public static readonly KeptText<ValueSet> Allowed = new(values => Texts.Allowed.With(values.Describe()));
    public static readonly KeptText<ValueSet> Held = new(bounds => Texts.Held.With(bounds.Describe()));
    public static readonly KeptText<ValueSet> Unchanged = new(bounds => Texts.Unchanged.With(bounds.Describe()));
    public static readonly KeptText<Rounding> Rounded = new(rounding => Texts.Rounded.With(rounding.Describe()));
    public static readonly KeptText<TariffModel> Premium = new(tariff => Texts.PremiumIn.With(Phrase.Currency(tariff.Currency)));
    public static readonly KeptText<Field> MissingReason = new(factor => Texts.MissingReason.With(factor.Title));
    public static readonly KeptText<Risk> Base = new(risk => risk.IsRate ? Texts.BaseRate.With(RateUnit(risk)) : Texts.BasePremium);
    public static readonly KeptText<Risk> FinalRate = new(risk => Texts.FinalRate.With(RateUnit(risk)));

    private static readonly LocalizedText?[] Products = new LocalizedText?[8];

    /// <summary>What the base is multiplied by.</summary>
    public static LocalizedText Multipliers(bool isRate, bool hasTerm, bool hasRetro) =>
        Products[(isRate ? 4 : 0) + (hasTerm ? 2 : 0) + (hasRetro ? 1 : 0)] ??= (isRate ? Texts.BaseRateTimes : Texts.BasePremiumTimes).With(
            Phrase.Join(" × ", new[] { Texts.TimesCoefficient, hasTerm ? Texts.TimesTerm : null, hasRetro ? Texts.TimesRetro : null }.OfType<object>()));

    private static LocalizedText RateUnit(Risk risk) =>
        risk.Per.Exact == 100 && !risk.NamesExposure ? new LocalizedText("%") : Texts.Per.With(risk.Per.Exact);
}
