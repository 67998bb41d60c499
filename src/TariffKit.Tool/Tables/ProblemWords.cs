using System.Text.RegularExpressions;
using TariffKit.Specs;
using TariffKit.Specs.Problems;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Tables;

/// <summary>The spec check speaks English only. Here each problem that a sheet can cause gets its Russian, with the figures that it names.</summary>
internal static class ProblemWords
{
    /// <summary>The first that fits is taken. A pattern's groups fill the text.</summary>
    private static readonly (Rule Rule, string Pattern, string Russian)[] Known =
    [
        (Rule.WrongPremium, "expected (.+), computed ([^ ]+?)[.,;]?(?: |$)", RussianProblems.WrongPremium),
        (Rule.WrongRefusal, @"but is priced at (.+)\.$", RussianProblems.NowPriced),
        (Rule.WrongRefusal, " expects a refusal at ", RussianProblems.RefusedElsewhere),
        (Rule.WrongRefusal, "", RussianProblems.NowRefused),
        (Rule.WrongWarnings, "", RussianProblems.WrongWarnings),
        (Rule.Gap, @"There is no row for ([^;]+?)(?:;|\. Such)", RussianProblems.Gap),
        (Rule.ScaleHole, "nothing for [a-z]+ (.+?);", RussianProblems.ScaleHole),
        (Rule.ScaleHole, "No slice holds (.+), so", RussianProblems.SliceHole),
        (Rule.ScaleHole, "ends at day ([0-9]+)", RussianProblems.ScaleEnd),
        (Rule.FallingScale, "is ([0-9.]+), less than the ([0-9.]+) before", RussianProblems.FallingScale),
        (Rule.OverlappingRanges, "(\".+?\") overlaps (\".+?\")", RussianProblems.OverlappingRanges),
        (Rule.OverlappingRows, "", RussianProblems.OverlappingRows),
        (Rule.DuplicateKey, "", RussianProblems.Duplicate),
        (Rule.EmptyRange, "", RussianProblems.EmptyRange),
        (Rule.MinAboveMax, "", RussianProblems.MinAboveMax),
        (Rule.NotPositive, "zero or more", RussianProblems.Negative),
        (Rule.NotPositive, "", RussianProblems.NotPositive),
        (Rule.NeverHolds, "", RussianProblems.NeverHolds),
        (Rule.LikelySlip, "", RussianProblems.LikelySlip),
        (Rule.Unused, "", RussianProblems.Unused),
        (Rule.WrongValue, "^Interpolation runs", RussianProblems.Point),
        (Rule.WrongValue, "^A tier's rate", RussianProblems.TierBand),
        (Rule.Missing, "^Interpolation needs", RussianProblems.TwoPoints),
        (Rule.Misplaced, "unless 12 months", RussianProblems.TwelveMonths),
        (Rule.BadFormula, "", RussianProblems.Formula),
        (Rule.UnknownName, "", RussianProblems.UnknownName),
        (Rule.Limit, "", RussianProblems.Limit),
    ];

    public static LocalizedText Of(Problem problem, CompiledSpec spec)
    {
        if (problem.Rule == Rule.NotApproved)
        {
            return Texts.LockBroken.Fill(spec.Tariff!.Fingerprint);
        }

        foreach ((_, string pattern, string russian) in Known.Where(known => known.Rule == problem.Rule))
        {
            if (Regex.Match(problem.Message, pattern) is { Success: true } match)
            {
                object[] parts = [.. match.Groups.Values.Skip(1).Select(PartOf)];
                return new LocalizedText(problem.Message, new LocalizedText(russian).Fill(parts).Russian);
            }
        }

        return new LocalizedText(problem.Message, RussianProblems.Other);
    }

    private static object PartOf(Group group) =>
        Numerals.TryRead(group.Value, out decimal number) ? number : group.Value == "none" ? "—" : group.Value;
}
