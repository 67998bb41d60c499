using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace TariffKit.Package.Tests;

public class PackageTests(Packages packages) : IClassFixture<Packages>
{
    private static string Spec(string rate) => $$"""{ "format": 1, "currency": "RUB", "risks": { "fire": { "title": "Пожар", "ratePercent": {{rate}} } } }""";

    private static string Output(string app) => Packages.Succeed(app, "dotnet", "run").Trim();

    private static string[] Dependencies(ZipArchive package, string name, string target) =>
    [
        .. XDocument.Load(package.GetEntry(name + ".nuspec").Open()).Descendants()
            .Where(element => element.Name.LocalName == "dependency")
            .Where(element => ((string)element.Parent.Attribute("targetFramework")).TrimStart('.').Equals(target, StringComparison.OrdinalIgnoreCase))
            .Select(element => (string)element.Attribute("id")),
    ];

    private static string[] ReferencesOf(ZipArchiveEntry library)
    {
        using var image = new MemoryStream();
        library.Open().CopyTo(image);
        using var reader = new PEReader([.. image.ToArray()]);
        MetadataReader metadata = reader.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(reference => metadata.GetString(metadata.GetAssemblyReference(reference).Name))];
    }

    [Theory]
    [InlineData("TariffKit", "analyzers/dotnet/cs/TariffKit.Generator.dll", "tariff.schema.json", "docs/spec.md", "lib/netstandard2.0/TariffKit.xml")]
    [InlineData("TariffKit.Products", "lib/net8.0/TariffKit.Products.xml", "lib/netstandard2.0/TariffKit.Products.dll", "lib/net10.0/TariffKit.Products.dll")]
    public void A_package_has_its_parts_and_needs_no_third_party(string name, params string[] parts)
    {
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"{name}.{packages.Version}.nupkg"));
        using var readme = new StreamReader(package.GetEntry("README.md").Open());

        Assert.All(parts, part => Assert.NotNull(package.GetEntry(part)));
        Assert.DoesNotMatch(@"\]\((?!https:)", readme.ReadToEnd());
        Assert.All(["net8.0", "net10.0"], target => Assert.Empty(Dependencies(package, name, target).Except(["TariffKit"])));
        Assert.All(Dependencies(package, name, "netstandard2.0"), dependency => Assert.Matches(@"^(TariffKit|System\..*)$", dependency));
        Assert.True(File.Exists(Path.Combine(packages.Feed, $"{name}.{packages.Version}.snupkg")));
    }

    [Fact]
    public void An_app_reads_a_spec_at_run_time_with_exactly_its_own_runtime()
    {
        string app = packages.Project("Loader", "TariffKit.Specs");
        packages.Write("apps/Loader", "editions/fire.json", Spec("0.5"));
        packages.Write("apps/Loader", "Program.cs", """
            TariffKit.TariffContract contract = TariffKit.TariffSpec.Load("editions/fire.json").CreateContract();
            contract.Set("sumInsured.fire", 1000);
            Console.WriteLine(contract.CalculatePremium());
            """);
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"TariffKit.Specs.{packages.Version}.nupkg"));
        using var nuspec = new StreamReader(package.GetEntry("TariffKit.Specs.nuspec").Open());

        Assert.Equal("5.00", Output(app));
        Assert.Contains($"id=\"TariffKit\" version=\"[{packages.Version}]\"", nuspec.ReadToEnd());
    }

    // The app has no cultures and no satellite assemblies, and gets the generator through this package alone.
    [Fact]
    public void An_app_without_cultures_writes_a_sheet_in_Russian()
    {
        string app = packages.Project("Annex", "TariffKit.Documents");
        packages.Write("apps/Annex", "home.tariff.json", Spec("1"));
        packages.Write("apps/Annex", "Program.cs", """
            using TariffKit;
            using TariffKit.Documents;

            Quote quote = new Annex.Home { SumInsured = { Fire = 345_803m } }.Calculate();
            var sheet = CalculationSheet.For(quote, new SheetOptions { Language = TariffLanguage.Russian });
            File.WriteAllText("sheet.html", sheet.ToHtml());
            File.WriteAllBytes("sheet.docx", sheet.ToDocx());
            """);
        const string Words = "Три тысячи четыреста пятьдесят восемь рублей 03 копейки";

        Output(app);

        using ZipArchive docx = ZipFile.OpenRead(Path.Combine(app, "sheet.docx"));
        Assert.Contains(Words, File.ReadAllText(Path.Combine(app, "sheet.html")));
        Assert.Contains(Words, XDocument.Load(docx.GetEntry("word/document.xml").Open()).Root.Value);
    }

    [Theory]
    [InlineData("TariffKit")]
    [InlineData("TariffKit.Products")]
    [InlineData("TariffKit.AspNetCore")]
    [InlineData("TariffKit.Specs")]
    public void Each_library_refers_only_to_what_its_package_declares(string name)
    {
        using ZipArchive package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"{name}.{packages.Version}.nupkg"));
        string[] platform = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal))
            .Select(Path.GetFileNameWithoutExtension)];
        ZipArchiveEntry[] libraries = [.. package.Entries.Where(entry => entry.FullName.EndsWith(".dll", StringComparison.Ordinal))];

        Assert.NotEmpty(libraries);
        Assert.All(libraries, library =>
        {
            string target = library.FullName.Split('/')[1];
            string[] allowed = target switch
            {
                "dotnet" => ["netstandard", "Microsoft.CodeAnalysis", "Microsoft.CodeAnalysis.CSharp", "System.Collections.Immutable", "System.Memory"],
                "netstandard2.0" => ["netstandard", .. Dependencies(package, name, target)],

                // The optional ones load only in an app that has them, and tests/doors runs without. Declaring OpenAPI's would force their
                // version on apps with an older Swashbuckle, and the sheet's would bring its libraries to every app.
                "net8.0" when name == "TariffKit.AspNetCore" => [.. platform, "TariffKit", "TariffKit.Documents"],
                "net10.0" when name == "TariffKit.AspNetCore" =>
                    [.. platform, "TariffKit", "TariffKit.Documents", "Microsoft.AspNetCore.OpenApi", "Microsoft.OpenApi"],
                _ => [.. platform, .. Dependencies(package, name, target)],
            };
            Assert.Empty(ReferencesOf(library).Except(allowed));
        });
    }

    [Fact]
    public void Specs_are_found_in_any_folder_and_letter_case_but_not_in_bin_or_obj()
    {
        string app = packages.Project("my-app", "TariffKit");
        packages.Write("apps/my-app", "Мои тарифы/home cover.TARIFF.Json", Spec("0.45"));
        packages.Write("apps/my-app", "bin/stale.tariff.json", "broken");
        packages.Write("apps/my-app", "obj/stale.tariff.json", "broken");
        packages.Write("apps/my-app", "Program.cs", "Console.WriteLine(new my_app.HomeCover { SumInsured = { Fire = 1_000_000m } }.CalculatePremium());");
        Assert.Equal("4500.00", Output(app));

        packages.Write("apps/my-app", "Мои тарифы/home cover.TARIFF.Json", Spec("0,45"));
        Assert.Contains("home cover.TARIFF.Json(1,89): error TK0004", Packages.Run(app, "dotnet", "build").Output);

        Packages.Succeed(app, "dotnet", "msbuild", "-t:CopyTariffSchema");
        Assert.Equal(Repository.Read("tariff-specs/tariff.schema.json"), File.ReadAllText(Path.Combine(app, "tariff.schema.json")));
    }

    [Fact]
    public void The_products_work_alone_and_bring_the_analyzer()
    {
        const string Program = "Console.WriteLine(new TariffKit.Products.GeneralLiability { SumInsured = { Recall = 1_000_000m }, Factors = { Headcount = VALUE } }.Calculate().Premium);";
        string app = packages.Project("Products", "TariffKit.Products");
        packages.Write("apps/Products", "Program.cs", Program.Replace("VALUE", "0.9m"));
        Assert.Equal("5049.00", Output(app));

        packages.Write("apps/Products", "Program.cs", Program.Replace("VALUE", "0.97m"));
        Assert.Contains("error TK1001: factors.headcount: 0.97 is refused", Packages.Run(app, "dotnet", "build").Output);
    }

    [Fact]
    public void A_contract_of_another_project_that_is_certain_to_be_refused_is_warned_of()
    {
        packages.Project("Rates", "TariffKit", type: "Library");
        packages.Write("apps/Rates", "home.tariff.json", Spec("1"));
        string app = packages.Project("Careless", "TariffKit.Products", """<ProjectReference Include="../Rates/Rates.csproj" />""");
        packages.Write("apps/Careless", "Program.cs", """
            var home = new Rates.Home();
            home.Calculate();
            new TariffKit.Products.GeneralLiability().Set("factors.teritory", 1.2m);
            """);

        (int exitCode, string output) = Packages.Run(app, "dotnet", "build");

        Assert.True(exitCode == 0, output);
        Assert.Contains("Program.cs(2,6): warning TK1005: The tariff is certain to refuse this contract: sumInsured:", output);
        Assert.Contains("Program.cs(3,47): warning TK1006: factors.teritory:", output);
    }

    [Fact]
    public void The_installed_tool_gives_the_answer_of_every_case()
    {
        string folder = packages.Write("apps/tool", "empty.txt", ""), tool = Path.Combine(folder, "installed", "tariffkit");
        Packages.Succeed(folder, "dotnet", "tool", "install", "TariffKit.Tool", "--version", packages.Version, "--source", packages.Feed, "--tool-path", "installed");
        Packages.Succeed(folder, tool, "new", "shop");
        Packages.Succeed(folder, tool, "check", "shop.tariff.json");

        foreach (IGrouping<string, Case> product in Case.All.GroupBy(test => test.Product))
        {
            packages.Write("apps/tool", "book.jsonl", string.Join('\n', product.Select(test => test.Request.GetRawText())));
            Assert.Equal(1, Packages.Run(folder, tool, "rate", Repository.SpecPath(product.Key), "book.jsonl", "-o", "priced.jsonl").ExitCode);
            Assert.Equal(
                product.Select(test => test.Refused is null ? test.Premium : (decimal?)null),
                File.ReadLines(Path.Combine(folder, "priced.jsonl")).Select(line => (decimal?)JsonNode.Parse(line)["premium"]));
        }
    }

    [Fact]
    public void A_project_that_references_one_with_specs_gets_no_duplicate_types()
    {
        packages.Project("Library", "TariffKit", type: "Library");
        packages.Write("apps/Library", "home.tariff.json", Spec("1"));
        string app = packages.Project("Front", "TariffKit", """<ProjectReference Include="../Library/Library.csproj" /><AdditionalFiles Include="shop.tariff.json" />""");
        packages.Write("apps/Front", "shop.tariff.json", Spec("2"));
        packages.Write("apps/Front", "Program.cs", """
            Console.Write(new Library.Home { SumInsured = { Fire = 100m } }.CalculatePremium() + new Front.Shop { SumInsured = { Fire = 100m } }.CalculatePremium());
            Console.Write($" {Library.TariffCatalog.All.Single()} {Front.TariffCatalog.All.Single()}");
            """);

        Assert.Equal("3.00 Home Shop", Output(app));
    }
}
