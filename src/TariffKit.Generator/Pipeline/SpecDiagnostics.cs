using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TariffKit.Generator.Pipeline;

/// <summary>A spec's problems as compiler diagnostics.</summary>
internal static class SpecDiagnostics
{
    // An error cannot be switched off: the price would be wrong, or the class missing, without a word.
    private static readonly Dictionary<Rule, DiagnosticDescriptor> Descriptors = Rule.All.ToDictionary(rule => rule, rule => new DiagnosticDescriptor(
        rule.Id,
        rule.Title,
        "{0}",
        "TariffKit",
        rule.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        customTags: rule.IsError ? [WellKnownDiagnosticTags.NotConfigurable] : []));

    public static Diagnostic Of(string path, Problem problem)
    {
        (int offset, int length, int line, int column) = problem.Position;
        var lines = new LinePositionSpan(new LinePosition(line - 1, column - 1), new LinePosition(line - 1, column - 1 + length));
        return Diagnostic.Create(Descriptors[problem.Rule], Location.Create(path, new TextSpan(offset, length), lines), problem.Message);
    }
}
