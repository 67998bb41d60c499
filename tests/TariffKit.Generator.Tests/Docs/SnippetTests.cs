using System.Text.RegularExpressions;

namespace TariffKit.Generator.Tests;

/// <summary>
/// Each C# block of the manual is a whole program, and is compiled with the whole specs of its page.
/// The pages about other libraries quote the apps of tests/doors instead, which are run against those libraries.
/// </summary>
public class SnippetTests
{
    private const string WebUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Builder; global using Microsoft.AspNetCore.Http; global using Microsoft.Extensions.DependencyInjection;

        """;

    private static readonly string[] QuotingPages = ["docs/aspnetcore.md", "docs/recipes.md"];

    public static TheoryData<string> Pages => [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)), "README.md", "README.ru.md", "CONTRIBUTING.md", "src/README.package.md"];

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(Repository.Read(page), $"^```{language}\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline).Select(match => match.Groups[1].Value);

    private static SpecFile[] Specs(string page) =>
        [.. Blocks(page, "jsonc").Where(block => block.Contains("\"format\"")).Select((block, i) => new SpecFile($"spec{i}.tariff.json", block))];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Specs_and_programs_compile(string page)
    {
        Assert.All(Specs(page), spec => Assert.Empty(new Build(spec).Problems));
        foreach (string program in QuotingPages.Contains(page) ? [] : Blocks(page, "csharp"))
        {
            var build = new Build(Specs(page), WebUsings + program, kind: OutputKind.ConsoleApplication);
            string[] lines = (WebUsings + program).Split('\n');

            Assert.Empty(build.CompilerMessages);
            Assert.Equal(lines.Where(line => line.Contains("// error TK")), (await build.Analyze()).Select(error => lines[error.Location.GetLineSpan().StartLinePosition.Line]));
        }
    }

    [Fact]
    public void Quoted_code_is_the_code_that_runs()
    {
        string[] sources =
        [
            .. Directory.GetFiles(Repository.PathOf("tests/doors"), "*", SearchOption.AllDirectories)
                .Where(path => Regex.IsMatch(path, @"\.(cs|cshtml|razor)$") && !Regex.IsMatch(path, @"doors.\w+.(bin|obj)\b"))
                .Select(path => Unindent(File.ReadAllText(path))),
        ];
        string[] quoted = [.. QuotingPages.SelectMany(page => Blocks(page, "(?:csharp|cshtml|razor)"))];

        Assert.NotEmpty(quoted);
        Assert.All(quoted, block => Assert.Contains(sources, source => source.Contains(Unindent(block))));

        static string Unindent(string code) => Regex.Replace(code, @"^(namespace .*;)?\s*", "", RegexOptions.Multiline);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("README.ru.md")]
    public void The_first_program_prints_what_the_readme_shows(string page)
    {
        var build = new Build(Specs(page), WebUsings + Blocks(page, "csharp").First() + "static class Console { public static string Text = \"\"; public static void WriteLine(string text) => Text += text; }", kind: OutputKind.ConsoleApplication);
        System.Reflection.Assembly app = build.Load();

        app.EntryPoint.Invoke(null, [Array.Empty<string>()]);

        Assert.Contains(Blocks(page, "text").First().Replace('\u00A0', ' '), ((string)app.GetType("Console").GetField("Text").GetValue(null)).Replace('\u00A0', ' '));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files(string page) => Assert.DoesNotContain(
        Regex.Matches(Repository.Read(page), @"\]\((?!https?:|#)([^)#]+)").Select(link => link.Groups[1].Value),
        link => !Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page)), link)));
}
