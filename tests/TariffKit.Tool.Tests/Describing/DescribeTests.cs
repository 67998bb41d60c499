using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Spectre.Console;
using TariffKit.Specs;
using TariffKit.Tool.Describing;

namespace TariffKit.Tool.Tests;

public class DescribeTests : Workspace
{
    private static readonly string EveryForm = Repository.PathOf("tests/TariffKit.Tool.Tests/Specs/every-form.jsonc");

    [Theory]
    [MemberData(nameof(CaseTests.Products), MemberType = typeof(CaseTests))]
    public void The_docs_hold_the_current_tables(string product) => Assert.True(
        Outcome.Of("describe", Repository.SpecPath(product)).Out == Repository.Read($"docs/tariffs/{product}.md"),
        $"Run: dotnet run --project src/TariffKit.Tool -- describe tariff-specs/{product}.tariff.json > docs/tariffs/{product}.md");

    [Theory]
    [InlineData("en", ",", ".")]
    [InlineData("ru", "\u00A0", ",")]
    public void Every_figure_of_the_spec_is_printed(string language, string thousands, string mark)
    {
        string page = Outcome.Of("describe", EveryForm, "--lang", language).Out.Replace(thousands, "", StringComparison.Ordinal).Replace(mark, ".", StringComparison.Ordinal);

        Assert.Empty(Figures(File.ReadAllText(EveryForm)).Except(Figures(page)));

        static IEnumerable<string> Figures(string text) => Regex.Matches(text, @"\d+(\.\d+)?(?!\d*\.\d{4})").Select(match => match.Value).Where(figure => figure is not ("01" or "31"));
    }

    [Theory]
    [InlineData("| Edition | 2027 of Forms |\n| In force | from 2027-01-01 to 2027-12-31 |")]
    [InlineData("| Rounding | to a whole number, half to even, once, on the contract's total |")]
    [InlineData("| anything but (car) | 5,138 to 6,166, or 7,001 |")]
    [InlineData("| payroll | inputs.payroll | 0 or more, with at most 2 decimals |  | 1,500.5 |")]
    [InlineData("| drivers | inputs.drivers | records: 1 to 5 | yes |  | unlimited: no |\n| age | inputs.drivers.N.age | 16 to 100, in whole numbers | yes |")]
    [InlineData("| liability (no sum insured) | amount: baseRate |")]
    [InlineData("| rate per 100 of 'payroll': 3.2; 'payroll' is first rounded up to a multiple of 500 |  |  | vehicle: bus |")]
    [InlineData("| rate per 1,000 of 'Sum insured': see T2 | 1,000 to 900,000 | yes |")]
    [InlineData("| car | 4.41 |\n\nFor any other values: 5.52")]
    [InlineData("| over 100,000 | 12 | 5.05 |\n\nA band is worth its amount + its rate × the part of 'Sum insured' within it / 1,000. Each band below")]
    [InlineData("| over 100,000 | 749 | 0.00474 |\n\nA band is worth its amount + its rate × the part of 'Sum insured' within it / 1. Only the band")]
    [InlineData("| taxi, or bus | over 1 and under 2.4 |")]
    [InlineData("| if on: -0.2 |  |  | hull; deed | schedule |")]
    [InlineData("| raise: 1.35 |  | vehicle: bus; OR vehicle: car AND Sum insured of 'deed': given |")]
    [InlineData("| the mean over 'drivers' of: see T7 |")]
    [InlineData("| (payroll / 1,700) rounded down to 0.001 |")]
    [InlineData("| (the sum over 'drivers' of: (age (drivers) / 45) rounded to 0.1, half up) rounded to 0.25, half up |")]
    [InlineData("| taxi | given | see T8 |\n| taxi | not given | refused: Taxis need a limit |\n| car, or bus | any | 1.02 |")]
    [InlineData("| 500,000 | 1.44 |\n\nLinear between the rows, along 'limit'. Below the first: refused. Above the last: the line goes on.")]
    [InlineData("| additionalFactors.NAME | over 0 up to 4 |")]
    [InlineData("| schedule | -0.25 | 0.35 | refused |")]
    [InlineData("### Rule 1\n\nApplies when: vehicle: car\n\n| Days | Coefficient |\n|---|---|\n| 5 to 15 | 0.21 |")]
    [InlineData("| 2 | refused |\n| 3 to 11 | 0.71 |\n| 12 | 1 |\n| over 36 | refused |\n\nA part month counts as whole. Other terms over a year: whole years +")]
    [InlineData("| 1 to 364 | Term, days / 365 |")]
    [InlineData("| 0.11 | see T9 | held at the bound | inside the clamp | after the clamp |")]
    [InlineData("| age, least (drivers): under 21 AND vehicle: bus | vehicle | Bus drivers are 21 or over |")]
    [InlineData("| Premium of 'liability' | Cap | at most 3 × Base premium × Factor 'territory' |")]
    [InlineData("| Final rate of 'hull' |  | round up to 0.01 |  |  |\n| Premium of 'hull' |  | multiply by 1.07 | Term, months: over 12 |")]
    [InlineData("| Contract's premium |  | add 25 |  | Fee table |\n| Contract's premium |  | at least 300 |")]
    public void Each_form_is_put_in_words(string words)
    {
        var outcome = Outcome.Of("describe", EveryForm);

        Assert.True(outcome.Out.Contains(words, StringComparison.Ordinal), outcome.Error + outcome.Out);
    }

    [Theory]
    [InlineData("general-liability", "term.start term.end term.months term.days retro.years retro.since")]
    [InlineData("machinery-breakdown", "term.start term.end term.months term.days")]
    public void The_fields_of_the_term_and_retro_are_listed(string product, string paths) => Assert.Equal(
        paths.Split(' '),
        Regex.Matches(Outcome.Of("describe", Repository.SpecPath(product)).Out, @"\| ((term|retro)\.\w+) \|").Select(match => match.Groups[1].Value));

    [Theory]
    [InlineData(TariffLanguage.English, 80)]
    [InlineData(TariffLanguage.Russian, 80)]
    [InlineData(TariffLanguage.Russian, 160)]
    public void A_terminal_gets_aligned_tables_with_every_word_whole(TariffLanguage language, int width)
    {
        Tariff tariff = SpecCompiler.Compile(File.ReadAllText(EveryForm).Replace("Rules 7", "[red]a|b_c[/]"), "a.tariff.json").Tariff;
        MarkdownPage page = TariffPage.Write(tariff, null, language);
        using var output = new StringWriter { NewLine = "\n" };
        IAnsiConsole screen = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = AnsiSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        screen.Profile.Width = width;
        screen.Profile.Capabilities.Unicode = true;

        PageScreen.Write(page, screen);

        string text = output.ToString().ReplaceLineEndings("\n");
        Assert.NotEmpty(Regex.Matches(text, "(?s)╭.*?╯"));
        Assert.All(Regex.Matches(text, "(?s)╭.*?╯"), table =>
            Assert.InRange(Assert.Single(table.Value.Split('\n').Select(line => line.Length).Distinct()), 1, width));
        IEnumerable<string> cells = page.Blocks.OfType<PageBlock.Grid>().SelectMany(grid => grid.Rows).SelectMany(row => row);
        Assert.Empty(cells.SelectMany(cell => cell.Split(' ')).Except(text.Split(' ', '\n')));
        Assert.Contains("[red]a|b_c[/]", text);
    }

    [Fact]
    public void No_kind_of_figure_is_new_to_describe() => Assert.Equal(
        ["ActualYears", "Aggregate", "ConstantFigure", "Elapsed", "Formula", "Name", "Ranges", "Refusal", "Rounded", "Table"],
        typeof(Model.Figure).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Model.Figure))).Select(type => type.Name).Order());

    [Fact]
    public void A_long_list_is_never_cut_short()
    {
        string[] zones = [.. Enumerable.Range(100, 50).Select(zone => $"z{zone}")];
        string list = $"[\"{string.Join("\",\"", zones)}\"]";
        string spec = Edit("a.json", ("\"alarm\": {", $"\"zone\": {{ \"type\": \"choice\", \"choices\": {list} }}, \"alarm\": {{"), ("\"raise\"", $"\"when\": {{ \"zone\": {list} }}, \"raise\""));

        Assert.Contains(string.Join(", or ", zones), Outcome.Of("describe", spec).Out);
    }

    [Fact]
    public void A_users_text_renders_as_itself()
    {
        const string Title = @"a|b *c* _d_ `e` [f](g) <b>h</b> &amp; ~~i~~ \| $j$ #";
        string spec = Edit("a.json", ("\"Fire\"", $"\"{Title.Replace(@"\", @"\\", StringComparison.Ordinal)}\""));

        string html = Markdown.ToHtml(Outcome.Of("describe", spec).Out, new MarkdownPipelineBuilder().UseAdvancedExtensions().Build());

        Assert.Contains($"<td>{WebUtility.HtmlEncode(Title)}</td>", html);
    }
}
