extern alias generator;

using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace TariffKit.Generator.Tests;

/// <summary>A spec as a compiler hands it to a generator: decoded from its bytes.</summary>
internal sealed class SpecFile(string path, byte[] bytes) : AdditionalText
{
    public SpecFile(string path, string text)
        : this(path, Encoding.UTF8.GetBytes(text))
    {
    }

    public override string Path => path;

    public static SpecFile EveryForm => new("every-form.tariff.json", Repository.Read("tests/Data/format-1/every-form.tariff.json"));

    public static SpecFile Product(string name) => new(name + ".tariff.json", File.ReadAllText(Repository.SpecPath(name)));

    /// <summary>A spec of these members, with a plain risk unless they have their own.</summary>
    public static SpecFile With(string members, string path = "test.tariff.json") => new(
        path,
        "{ \"format\": 1, \"currency\": \"RUB\"," + (members.Contains("\"risks\": {") ? "" : " \"risks\": { \"fire\": { \"ratePercent\": 1 } },") + "\n" + members + "\n}");

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(new MemoryStream(bytes));
}

/// <summary>A project built in memory, with the generator and the analyzer.</summary>
internal sealed class Build
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal) || Path.GetFileName(path) is "TariffKit.dll" or "TariffKit.Products.dll" or "TariffKit.Documents.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(generator::TariffKit.Generator.TariffGenerator).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)),
    ];

    public Build(
        IEnumerable<AdditionalText> specs,
        string code = "",
        LanguageVersion version = LanguageVersion.Latest,
        OutputKind kind = OutputKind.DynamicallyLinkedLibrary,
        MetadataReference? library = null)
    {
        Options = new CSharpParseOptions(version, DocumentationMode.Diagnose, preprocessorSymbols: ["NET8_0_OR_GREATER"]);
        Input = CSharpCompilation.Create(
            "App",
            [CSharpSyntaxTree.ParseText(code, Options.WithDocumentationMode(DocumentationMode.None), "Program.cs")],
            library is null ? References : [.. References, library],
            new CSharpCompilationOptions(kind, warningLevel: 9999, nullableContextOptions: version == LanguageVersion.Latest ? NullableContextOptions.Enable : default));
        Driver = CSharpGeneratorDriver
            .Create([new generator::TariffKit.Generator.TariffGenerator().AsSourceGenerator()], specs, Options, driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(Input, out Compilation output, out ImmutableArray<Diagnostic> problems);
        (Output, Problems) = (output, problems);
    }

    public Build(params AdditionalText[] specs)
        : this(specs, "")
    {
    }

    public CSharpParseOptions Options { get; }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>What the generator reports.</summary>
    public ImmutableArray<Diagnostic> Problems { get; }

    public string[] Sources => [.. Driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText.ToString())];

    /// <summary>The compiler's own errors and warnings.</summary>
    public IEnumerable<Diagnostic> CompilerMessages => Output.GetDiagnostics().Where(message => message.Severity >= DiagnosticSeverity.Warning);

    public static string Text(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    public async Task<Diagnostic[]> Analyze() =>
        [.. (await Output.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync()).OrderBy(found => found.Location.SourceSpan.Start)];

    /// <summary>Another project, which sees this one only as a reference assembly.</summary>
    public Build ReferencedBy(string code)
    {
        using var image = new MemoryStream();
        Assert.True(Output.WithAssemblyName("Library").Emit(image, options: new(metadataOnly: true, includePrivateMembers: false)).Success);
        return new Build([], code, library: MetadataReference.CreateFromImage(image.ToArray()));
    }

    public System.Reflection.Assembly Load()
    {
        using var image = new MemoryStream();
        Assert.Empty(Output.Emit(image).Diagnostics.Where(message => message.Severity >= DiagnosticSeverity.Warning));
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image);
    }

    public TariffSet LoadCatalog() => (TariffSet)Load().GetType("Tariffs.TariffCatalog").GetProperty("All").GetValue(null);
}
