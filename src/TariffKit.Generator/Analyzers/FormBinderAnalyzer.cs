using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TariffKit.Generator;

/// <summary>Warns where ASP.NET Core would bind a contract from a form or a query by itself, and so drop its term and its lists.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FormBinderAnalyzer : DiagnosticAnalyzer
{
    private const string MvcCure = "Add the TariffKit.AspNetCore package, and call builder.Services.AddTariffKit()";
    private const string MinimalCure = "Add the TariffKit.AspNetCore package, and take a TariffRequest<T> parameter instead";
    private const string BlazorCure = "Bind the form's fields as text, and pass them to Tariff.TryCreateContract";

    private static readonly string[] FormSources = ["FromForm", "FromQuery", "FromRoute", "FromHeader"];

    private static readonly DiagnosticDescriptor LosesParts = new(
        "TK1003",
        "A form binder loses parts of a contract",
        "The form and query binder cannot fill a {0}, so a wrong premium could follow without an error. {1}.",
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
            if (start.Compilation.GetTypeByMetadataName("TariffKit.TariffContract") is not null && References(start.Compilation, "Microsoft.AspNetCore."))
            {
                Watch(start);
            }
        });
    }

    private static bool References(Compilation compilation, string prefix) =>
        compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name.StartsWith(prefix, StringComparison.Ordinal));

    private static void Watch(CompilationStartAnalysisContext start)
    {
        // With the package, MVC is sound once the app calls AddTariffKit, which shows only at the end. A library leaves that to its host.
        bool hasPackage = References(start.Compilation, "TariffKit.AspNetCore");
        bool isCured = start.Compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary;
        var unlessCured = new ConcurrentBag<Diagnostic>();

        start.RegisterSymbolAction(found => Check(found.Symbol, found.ReportDiagnostic), SymbolKind.Method, SymbolKind.Property);
        start.RegisterOperationAction(Visit, OperationKind.AnonymousFunction, OperationKind.LocalFunction, OperationKind.Invocation);
        start.RegisterCompilationEndAction(end => unlessCured.Where(_ => !isCured).ToList().ForEach(end.ReportDiagnostic));

        void Visit(OperationAnalysisContext found)
        {
            switch (found.Operation)
            {
                case IAnonymousFunctionOperation lambda:
                    Check(lambda.Symbol, found.ReportDiagnostic);
                    break;
                case ILocalFunctionOperation local:
                    Check(local.Symbol, found.ReportDiagnostic);
                    break;
                case IInvocationOperation { TargetMethod.Name: "AddTariffKit" }:
                    isCured = true;
                    break;
                case IInvocationOperation { TargetMethod.Name: "TryUpdateModelAsync" } call:
                    Report(call.TargetMethod.TypeArguments.FirstOrDefault(), call.Syntax.GetLocation(), MvcCure, found.ReportDiagnostic);
                    break;
            }
        }

        void Check(ISymbol symbol, Action<Diagnostic> report)
        {
            foreach (IParameterSymbol parameter in (symbol as IMethodSymbol)?.Parameters ?? ImmutableArray<IParameterSymbol>.Empty)
            {
                Report(parameter.Type, parameter.Locations.FirstOrDefault(), CureFor(parameter, (IMethodSymbol)symbol), report);
            }

            if (symbol is IPropertySymbol property)
            {
                Report(property.Type, property.Locations.FirstOrDefault(), CureFor(property), report);
            }
        }

        void Report(ITypeSymbol? type, Location? place, string? cure, Action<Diagnostic> report)
        {
            if (cure is not null && FragileTypes.In(type) is { } lost)
            {
                (hasPackage && cure == MvcCure ? unlessCured.Add : report)(Diagnostic.Create(LosesParts, place, lost.Name, cure));
            }
        }
    }

    /// <summary>Null when no form binder fills it.</summary>
    private static string? CureFor(IParameterSymbol parameter, IMethodSymbol method)
    {
        if (!IsAction(method))
        {
            bool spreadsContract = parameter.Has("AsParameters") && FragileTypes.IsContract(parameter.Type);
            return parameter.Has(FormSources) || spreadsContract ? MinimalCure : null;
        }

        // An API controller reads the body unless it is told otherwise.
        bool isApi = !IsPage(method.ContainingType) && (method.ContainingType.Inherits("ApiController") || method.ContainingAssembly.Has("ApiController"));
        bool isFormByDefault = !isApi && !parameter.Has("FromBody", "FromServices", "FromKeyedServices", "ModelBinder", "BindNever");
        return isFormByDefault || parameter.Has(FormSources) ? MvcCure : null;
    }

    private static string? CureFor(IPropertySymbol property)
    {
        if (property.Has("SupplyParameterFromForm"))
        {
            return BlazorCure;
        }

        bool bindsAll = property is { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false } && property.ContainingType.Inherits("BindProperties");
        bool isBound = bindsAll || property.Has("BindProperty") || property.Has(FormSources);
        return isBound && !property.Has("FromBody", "BindNever") ? MvcCure : null;
    }

    private static bool IsPage(ITypeSymbol type) =>
        type.Is("Microsoft.AspNetCore.Mvc.RazorPages.PageModel") || type.Is("Microsoft.AspNetCore.Mvc.RazorPages.PageBase");

    private static bool IsAction(IMethodSymbol method)
    {
        if (method is not { MethodKind: MethodKind.Ordinary, IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            || method.Has("NonAction", "NonHandler"))
        {
            return false;
        }

        INamedTypeSymbol type = method.ContainingType;
        return IsPage(type)
            ? method.Name.StartsWith("On", StringComparison.Ordinal)
            : !type.Inherits("NonController") && (type.Inherits("Controller") || type.Name.EndsWith("Controller", StringComparison.Ordinal));
    }
}
