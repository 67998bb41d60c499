using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TariffKit.Generator;

/// <summary>Reports constants that a generated setter would refuse. It reads attributes, so it needs no spec.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ConstantValueAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor RefusedValue = new(
        "TK1001", "The tariff refuses this value", "{0}", "TariffKit", DiagnosticSeverity.Error, isEnabledByDefault: true);

    private static readonly DiagnosticDescriptor RefusedPeriod = new(
        "TK1002", "The tariff does not offer this term or retroactive period", "{0}", "TariffKit", DiagnosticSeverity.Error, isEnabledByDefault: true);

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(RefusedValue, RefusedPeriod);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // What people write in .razor and .cshtml files reaches the compiler as generated code.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("TariffKit.CompilerServices.AcceptsAttribute") is { } marker)
            {
                start.RegisterOperationAction(
                    operation => Analyze(operation, marker),
                    OperationKind.SimpleAssignment,
                    OperationKind.CoalesceAssignment,
                    OperationKind.DeconstructionAssignment,
                    OperationKind.Argument);
            }
        });
    }

    private static void Analyze(OperationAnalysisContext context, INamedTypeSymbol marker)
    {
        foreach ((ISymbol target, IOperation value) in Assignments.In(context.Operation))
        {
            if (target.GetAttributes().FirstOrDefault(attribute => SymbolEqualityComparer.Default.Equals(attribute.AttributeClass, marker)) is not { } found)
            {
                continue;
            }

            var setter = new Setter(found);
            foreach (IOperation arm in Assignments.Arms(value))
            {
                if (setter.Check(arm) is { } error)
                {
                    context.ReportDiagnostic(Diagnostic.Create(setter.IsPeriod ? RefusedPeriod : RefusedValue, arm.Syntax.GetLocation(), error.ToString()));
                }
            }
        }
    }
}
