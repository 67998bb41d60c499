namespace TariffKit.Tool.Words;

// The titles of the columns that rate --coefficients adds.
internal static partial class Texts
{
    public static LocalizedText AppliedBaseRate => field ??= new("Base rate, {0}", Russian.AppliedBaseRate);
    public static LocalizedText AppliedBaseAmount => field ??= new("Base amount, {0}", Russian.AppliedBaseAmount);
    public static LocalizedText AppliedPer => field ??= new("per {0}", Russian.AppliedPer);
    public static LocalizedText AppliedExposure => field ??= new("Exposure", Russian.AppliedExposure);
    public static LocalizedText AppliedShare => field ??= new("Credit or debit '{0}'", Russian.AppliedShare);
    public static LocalizedText AppliedGroup => field ??= new("Coefficient of the group '{0}'", Russian.AppliedGroup);
    public static LocalizedText AppliedAsAdjustment => field ??= new("{0}, among the adjustments", Russian.AppliedAsAdjustment);
    public static LocalizedText AppliedAdditional => field ??= new("Additional factors, multiplied", Russian.AppliedAdditional);
    public static LocalizedText AppliedTerm => field ??= new("Term coefficient", Russian.AppliedTerm);
    public static LocalizedText AppliedRetro => field ??= new("Retro coefficient", Russian.AppliedRetro);
    public static LocalizedText AppliedCoefficient => field ??= new("Resulting coefficient", Russian.AppliedCoefficient);
    public static LocalizedText AppliedClamped => field ??= new("Resulting coefficient after the clamp", Russian.AppliedClamped);
    public static LocalizedText AppliedFinalRate => field ??= new("Final rate, {0}", Russian.AppliedFinalRate);
    public static LocalizedText AppliedAdjustedRate => field ??= new("Final rate after adjustments, {0}", Russian.AppliedAdjustedRate);
    public static LocalizedText AppliedAdjustment => field ??= new("Added by adjustments, {0}", Russian.AppliedAdjustment);
}
