using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TariffKit.Generator;

/// <summary>Warns of the readers and mappers that drop parts of a contract, and that have no hook by which to stop them.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ForeignReaderAnalyzer : DiagnosticAnalyzer
{
    private const string Configuration = "Microsoft.Extensions.Configuration.";
    private const string Injection = "Microsoft.Extensions.DependencyInjection.";

    private static readonly DiagnosticDescriptor LosesParts = new(
        "TK1004",
        "This reader loses parts of a contract",
        "{0} cannot fill a {1}, so a wrong premium could follow without an error. {2}.",
        "TariffKit",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(LosesParts);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("TariffKit.TariffContract") is not null)
            {
                start.RegisterOperationAction(Analyze, OperationKind.Invocation);
            }
        });
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (Describe(call) is var (reader, cure) && TypesOf(call).Select(FragileTypes.In).FirstOrDefault(type => type is not null) is { } lost)
        {
            context.ReportDiagnostic(Diagnostic.Create(LosesParts, call.Syntax.GetLocation(), reader, lost.Name, cure));
        }
    }

    private static (string Reader, string Cure)? Describe(IInvocationOperation call)
    {
        string method = call.TargetMethod.Name;
        if (method is not ("Get" or "Bind" or "BindConfiguration" or "Configure" or "GetValue"
            or "Deserialize" or "ConvertToType" or "Serialize" or "Adapt" or "Map"))
        {
            return null;
        }

        return call.TargetMethod.ContainingType.FullName() switch
        {
            Configuration + "ConfigurationBinder"
                or Injection + "OptionsConfigurationServiceCollectionExtensions"
                or Injection + "OptionsBuilderConfigurationExtensions" =>
                ("The configuration binder", "Pass the section's values to Tariff.TryCreateContract, or bind plain numbers and dates"),
            "System.Web.Script.Serialization.JavaScriptSerializer" => ("JavaScriptSerializer", "Use System.Text.Json"),
            "Mapster.TypeAdapter" or "MapsterMapper.IMapper" or "AutoMapper.IMapperBase" or "AutoMapper.IMapper" when CopiesContract(call) =>
                ("A mapper", "Copy a contract with Clone()"),
            _ => null,
        };
    }

    private static bool CopiesContract(IInvocationOperation call) =>
        FragileTypes.IsContract(call.Type)
        && call.Arguments.Any(argument => SymbolEqualityComparer.Default.Equals(TypeOf(argument.Value), call.Type));

    private static IEnumerable<ITypeSymbol?> TypesOf(IInvocationOperation call) =>
        call.TargetMethod.TypeArguments.Concat(call.Arguments.Select(argument => TypeOf(argument.Value)));

    private static ITypeSymbol? TypeOf(IOperation value) => value switch
    {
        IConversionOperation conversion => TypeOf(conversion.Operand),
        ITypeOfOperation named => named.TypeOperand,
        _ => value.Type,
    };
}
