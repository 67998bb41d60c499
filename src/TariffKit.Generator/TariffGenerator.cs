using Microsoft.CodeAnalysis;

namespace TariffKit.Generator;

/// <summary>Turns each <c>*.tariff.json</c> into a class, and lists them in a catalog. It never reads the compilation.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TariffGenerator : IIncrementalGenerator
{
    internal const string CompileStep = "CompileSpec";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<ProjectOptions> options = context.AnalyzerConfigOptionsProvider
            .Combine(context.ParseOptionsProvider)
            .Select(static (pair, _) => ProjectOptions.Of(pair.Left.GlobalOptions, pair.Right));

        IncrementalValuesProvider<SpecOutput> specs = context.AdditionalTextsProvider
            .Where(static file => file.Path.EndsWith(HeadReader.Extension, StringComparison.OrdinalIgnoreCase))
            .Combine(options)
            .Select(static (pair, cancellation) => SpecOutput.Of(pair.Left, pair.Right, cancellation))
            .WithTrackingName(CompileStep);

        IncrementalValueProvider<(EquatableArray<SpecIdentity> Specs, ProjectOptions Options)> project = specs
            .Select(static (spec, _) => spec.Identity)
            .Collect()
            .Select(static (all, _) => new EquatableArray<SpecIdentity>(all.OfType<SpecIdentity>()))
            .Combine(options);
        IncrementalValueProvider<EquatableArray<Clash>> clashes = project.Select(static (all, _) => SpecClashes.Find(all.Specs, all.Options));

        // Code and diagnostics are separate outputs, so that moving a line of a spec does not touch its class.
        context.RegisterSourceOutput(specs.Select(static (spec, _) => (spec.Identity, spec.Source)).Combine(clashes), static (output, pair) =>
        {
            if (pair.Left is ({ } identity, { } source) && !IsDropped(identity, pair.Right))
            {
                output.AddSource(identity.FullName + ".g.cs", source);
            }
        });

        context.RegisterSourceOutput(specs.Select(static (spec, _) => spec with { Source = null }).Combine(clashes), static (output, pair) =>
        {
            (SpecOutput spec, EquatableArray<Clash> all) = pair;
            IEnumerable<Clash> own = all.Where(clash => clash.Path == spec.Path);
            foreach (Problem problem in spec.Problems.Concat(own.Select(clash => new Problem(clash.Rule, clash.Message, spec.NamePosition))))
            {
                output.ReportDiagnostic(SpecDiagnostics.Of(spec.Path, problem));
            }
        });

        context.RegisterSourceOutput(project.Combine(clashes), static (output, pair) =>
        {
            ((EquatableArray<SpecIdentity> all, ProjectOptions settings), EquatableArray<Clash> found) = pair;
            if (all.Any())
            {
                IEnumerable<SpecIdentity> kept = all.Where(spec => !IsDropped(spec, found));
                output.AddSource($"{settings.RootNamespace}.{settings.CatalogName}.g.cs", CatalogEmitter.Emit(kept, settings));
            }
        });
    }

    private static bool IsDropped(SpecIdentity spec, EquatableArray<Clash> clashes) =>
        clashes.Any(clash => clash.Path == spec.Path && clash.Rule == Rule.SpecClash);
}
