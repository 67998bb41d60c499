using System.Text.RegularExpressions;
using TariffKit.Specs;
using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Files;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>What the spec check finds in the new text, told by the cells that it came from.</summary>
internal sealed partial class CheckResults(SpecFile before, CompiledSpec after, SpecRewrite rewrite)
{
    /// <summary>Errors that leave the tariff without a meaning are faults. The rest, and warnings that are new, are notes.</summary>
    public void AddTo(ImportReport report)
    {
        HashSet<string> known = [.. before.Spec.Problems.Select(problem => problem.Message)];
        foreach (Problem problem in after.Problems.Where(problem => problem.Rule.IsError || !known.Contains(problem.Message)))
        {
            if (after.Tariff is not null)
            {
                report.Notes.Add(Describe(problem));
            }
            else if (problem.Rule.IsError)
            {
                report.Fault(Describe(problem));
            }
        }
    }

    private static SpecNode? ListOf(SpecNode node, int itemOffset) => node.Items.Any(item => item.Position.Offset == itemOffset) ? node : node.Items
        .Concat(node.Members.Select(member => member.Value))
        .Where(inner => inner.Position.Offset <= itemOffset && itemOffset < inner.End)
        .Select(inner => ListOf(inner, itemOffset))
        .FirstOrDefault();

    [GeneratedRegex(@"^This row and row (?<row>[0-9]+) \(line (?<line>[0-9]+)\) both hold (?<values>.*)\. Rows must")]
    private static partial Regex Overlap();

    private LocalizedText Describe(Problem problem)
    {
        LocalizedText message = DescribeOverlap(problem) ?? ProblemWords.Of(problem, after);
        message = (problem.Rule.IsError ? Texts.CheckError : Texts.CheckWarning).Fill(problem.Rule.Id, message);
        (SheetPlace? place, int oldOffset) = rewrite.OriginOf(problem.Position.Offset);

        // The line is that of the file as this run leaves it.
        int line = after.Tariff is null ? before.Text.AsSpan(0, oldOffset).Count('\n') + 1 : problem.Position.Line;
        return place?.Say(message) ?? Texts.InSpecLine.Fill(before.Path, line, message);
    }

    // The check names the other row by its number and line in a text that is never written.
    private LocalizedText? DescribeOverlap(Problem problem)
    {
        if (Overlap().Match(problem.Message) is not { Success: true } match || ListOf(after.Root!, problem.Position.Offset) is not { } rows)
        {
            return null;
        }

        int Number(string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
        SpecNode? other = rows.Items.Skip(Number("row") - 1).FirstOrDefault(row => row.Position.Line == Number("line"));
        return other is not null && rewrite.OriginOf(other.Position.Offset).Place is { } place
            ? Texts.RowsOverlap.Fill(place.Address, match.Groups["values"].Value)
            : null;
    }
}
