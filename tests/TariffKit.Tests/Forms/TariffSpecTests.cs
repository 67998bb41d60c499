using System.Text;

namespace TariffKit.Tests;

public class TariffSpecTests
{
    private const string Cargo = """{ "format": 1, "currency": "RUB", "title": "Груз", "risks": { "damage": { "ratePercent": 0.45 } } }""";

    [Fact]
    public void A_loaded_spec_is_the_compiled_tariff()
    {
        Tariff loaded = TariffSpec.Load(Repository.SpecPath("general-liability"));
        Quote compiled = Samples.Liability().Calculate();

        Assert.Equal((GeneralLiability.Tariff.Name, GeneralLiability.Tariff.Fingerprint), (loaded.Name, loaded.Fingerprint));
        Assert.Equal(compiled.ToJson(), loaded.ParseRequest(compiled.GetRequestJson()).Calculate().ToJson());
    }

    [Theory]
    [InlineData("", "Unnamed")]
    [InlineData("specs/sea-cargo.tariff.json", "SeaCargo")]
    public void Text_is_named_by_its_file(string fileName, string name) =>
        Assert.Equal(name, TariffSpec.Parse("\uFEFF" + Cargo, fileName == "" ? null : fileName).Name);

    [Fact]
    public void Every_problem_comes_with_its_position()
    {
        TariffSpecException failure = Assert.Throws<TariffSpecException>(() =>
            TariffSpec.Parse("{ \"format\": 1, \"currency\": \"rub\",\n  \"risks\": { \"a\": { \"ratePercent\": -1 } } }", "a.tariff.json"));

        Assert.Equal([("TK0009", 1, 28, 5), ("TK0104", 2, 36, 2)], failure.Problems.Select(problem => (problem.Id, problem.Line, problem.Column, problem.Length)));
        Assert.StartsWith("a.tariff.json(1,28): error TK0009: ", failure.Message);
    }

    [Theory]
    [InlineData(""" "examples": [{ "request": { "sumInsured": { "damage": 1000 } }, "premium": 5.4 }], """, "TK0301", false)]
    [InlineData(""" "approved": "0fe9de0e86493c148fdc362fc3e143ac", """, "TK0304", false)]
    [InlineData(""" "inputs": { "age": { "type": "number" } }, """, "TK0110", true)]
    public void Examples_and_the_lock_refuse_a_spec_and_a_warning_does_not(string members, string id, bool isTaken)
    {
        Assert.Equal(isTaken, TariffSpec.TryParse(Cargo.Insert(1, members), out Tariff tariff, out IReadOnlyList<TariffSpecProblem> problems));
        Assert.Equal((isTaken, id, !isTaken), (tariff is not null, problems.Single().Id, problems.Single().IsError));
    }

    [Theory]
    [InlineData(65001, "")]
    [InlineData(1200, "")]
    [InlineData(1251, "TK0002")]
    public void A_file_is_decoded_as_the_compiler_decodes_it(int codePage, string problem)
    {
        string folder = Directory.CreateTempSubdirectory().FullName, path = Path.Combine(folder, "cargo.tariff.json");
        File.WriteAllText(path, Cargo, CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage));
        TariffSpec.TryLoad(path, out Tariff tariff, out IReadOnlyList<TariffSpecProblem> problems);
        Directory.Delete(folder, recursive: true);

        Assert.Equal((problem, problem == "" ? "Груз" : null), (problems.SingleOrDefault()?.Id ?? "", tariff?.Title.Russian));
    }

    [Fact]
    public void A_share_of_a_year_stays_a_ratio_inside_the_clamp_and_in_store()
    {
        Tariff tariff = TariffSpec.Parse("""
            { "format": 1, "name": "Long", "currency": "RUB", "risks": { "main": { "ratePercent": 1 } }, "factors": { "site": { "allowed": "> 0" } },
              "term": { "overYear": "proRata" }, "clamp": { "max": 10, "includesTerm": true },
              "examples": [{ "request": { "sumInsured": { "main": 100 } }, "premium": 1 }] }
            """);
        Quote quote = tariff.ParseRequest("""{ "sumInsured.main": 1000, "term.months": 20, "factors.site": 1.1 }""").Calculate();

        Assert.Matches(@"Term: 20 months \.+ 20/12\n", Quote.Parse(quote.ToJson()).Explain());
        Assert.Matches(@"Resulting coefficient \.+ 22/12\n", quote.Explain());
        Only("risks.0.steps.3.ratioText", MalformedJson, () => Quote.Parse(quote.ToJson().Replace("\"20/12\"", "\"21/12\"")));
    }

    [Fact]
    public void A_late_factor_stays_with_its_adjustment_and_a_product_without_the_term_is_no_ratio()
    {
        Tariff tariff = TariffSpec.Parse("""
            { "format": 1, "name": "Late", "currency": "RUB", "term": { "overYear": "proRata" },
              "risks": {
                "a": { "ratePercent": 1, "adjustments": [{ "apply": "factors.late" }] },
                "b": { "ratePercent": 2, "adjustments": [{ "apply": "factors.late" }] }
              },
              "factors": { "third": { "value": { "formula": "4 / 3" } }, "late": { "allowed": "> 0" } },
              "examples": [{ "request": { "sumInsured": { "a": 300 } }, "premium": 4 }] }
            """);
        string sheet = tariff.ParseRequest("""{ "sumInsured": { "a": 300, "b": 300 }, "term.months": 20, "factors.late": 1.5 }""").Calculate().Explain();

        Assert.Matches(@"(?s)All risks\n× third.*Risk: a\n.*× late.*Risk: b\n.*× late", sheet);
        Assert.Matches(@"Resulting coefficient \.+ 1\.3333", sheet);
    }
}
