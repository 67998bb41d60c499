using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using TariffKit.Specs;
using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;

namespace TariffKit.Generator.Tests;

public partial class PropertyTests
{
    private static readonly Gen<string> Texts = Gen.OneOf(Gen.Char['\0', '\uD7FF'].Select(c => $"{c}"), Any("\"", "\\", "/*", "//", "1,2", "“", "\": ", "😀"))
        .Array[0, 6].Select(string.Concat);

    private static readonly Gen<JsonNode> Documents = Gen.Recursive<JsonNode>((depth, inner) =>
    {
        Gen<JsonNode> scalar = Gen.OneOf(
            Texts.Select(text => (JsonNode)text), Gen.Int.Select(n => (JsonNode)n), Gen.Decimal.Select(n => (JsonNode)n), Gen.Double[-1e300, 1e300].Select(n => (JsonNode)n), Gen.Bool.Select(b => (JsonNode)b));
        return depth > 3 ? scalar : Gen.OneOf(
            scalar,
            inner.Null().Array[0, 5].Select(items => (JsonNode)new JsonArray(items)),
            Gen.Dictionary(Texts, inner.Null())[0, 5].Select(members => (JsonNode)new JsonObject(members)));
    });

    private static readonly string[] Replacements =
    [
        "null", "true", "0", "-1", "1", "0.5", "12", "1e28", "79228162514264337593543950335", "-79228162514264337593543950335", "1e-28", "[]", "{}", "[[]]", "\"\"", "\"-\"",
        "\"refuse\"", "\"> 79228162514264337593543950335\"", "\"< 0\"", "\"[1..1]\"", "\"(0..1)\"", "\"..\"", "\"class\"", "\"sumInsured\"", "\"risk\"", "\"base\"", "\"term\"",
        "\"a|b\"", "\"a:b\"", "\"not(\"", "\"null\"", "\"Values\"", "\"everyForm\"", "\"drivers\"", "\"count\"", "\"int\"", "\"tk\"", "{ \"not\": null }", "{ \"of\": \"term.days\" }",
    ];

    private static Gen<T> Any<T>(params T[] items) => Gen.Int[0, items.Length - 1].Select(i => items[i]);

    // CsCheck's own seed fixes only the first sample, so each is drawn here from one seeded source.
    private static IEnumerable<T> Draw<T>(Gen<T> gen, int count)
    {
        var source = new PCG(1, 2027);
        return Enumerable.Range(0, count).Select(_ => gen.Generate(source, null, out Size _));
    }

    [Fact]
    public void The_reader_agrees_with_System_Text_Json() => Assert.All(Draw(Gen.Select(Documents, Gen.Bool, Gen.Bool), 2000), sample =>
    {
        (JsonNode document, bool indented, bool relaxed) = sample;
        string text = document.ToJsonString(new JsonSerializerOptions { WriteIndented = indented, Encoder = relaxed ? JavaScriptEncoder.UnsafeRelaxedJsonEscaping : null });
        var problems = new ProblemList();

        AssertSame(JsonDocument.Parse(text).RootElement, JsonParser.Parse(text, problems));
        Assert.Empty(problems.Sorted);
    });

    [Fact]
    public void Mutated_specs_give_problems_or_code_that_compiles_and_runs()
    {
        int compiled = 0, refused = 0;
        foreach (string text in Mutants(int.TryParse(Environment.GetEnvironmentVariable("TARIFFKIT_MUTANTS"), out int count) ? count : 2000))
        {
            CompiledSpec spec = Try(text, () => SpecCompiler.Compile(text, "mutant.tariff.json"));
            Assert.True(spec.Tariff is not null || spec.HasErrors, text);
            if (spec.Tariff is null)
            {
                refused++;
                continue;
            }

            Try(text, () => JsonSerializer.Serialize(spec.Tariff) + spec.Tariff.GetRequestSchema() + Explain(spec.Tariff));
            if (compiled++ % 6 == 0)
            {
                var build = new Build(new SpecFile("mutant.tariff.json", text));
                Assert.False(build.Problems.Any(problem => problem.Id == "TK0999") || build.CompilerMessages.Any(), $"{build.CompilerMessages.FirstOrDefault()}\n{text}");
            }
        }

        Assert.True(compiled > 100 && refused > 100, $"{compiled} compiled, {refused} refused");
    }

    private static T Try<T>(string spec, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception e)
        {
            throw new InvalidOperationException(spec, e);
        }
    }

    private static string Explain(Tariff tariff) =>
        tariff.TryParseRequest(Quote.Parse(Repository.Read("tests/Data/format-1/every-form.quote.json")).GetRequestJson(), out TariffContract contract, out _)
        && contract.TryCalculate(out Quote quote, out _) ? quote.Explain() + quote.ToJson() : "";

    private static IEnumerable<string> Mutants(int count)
    {
        string spec = SpecFile.EveryForm.GetText().ToString();
        Match[] tokens = Tokens().Matches(spec).ToArray();
        Gen<Match> anyToken = Any(tokens);
        return Draw(Gen.Select(anyToken, anyToken, Any(Replacements), Gen.Int[0, 9]), count).Select(draw =>
        {
            (Match token, Match other, string replacement, int kind) = draw;
            string before = spec[..token.Index], after = spec[(token.Index + token.Length)..];
            return kind switch
            {
                0 => before + after,
                1 => before + token.Value[..^1] + after,
                2 or 3 => before + other.Value + after,
                4 or 5 => spec.Replace(token.Value, replacement),
                _ => before + replacement + after,
            };
        });
    }

    [GeneratedRegex("""\{[^{}]*\}(?=,)|"[^"\n]*"|-?\d[\d.]*|true|false|null""")]
    private static partial Regex Tokens();

    private static void AssertSame(JsonElement expected, SpecNode actual)
    {
        Assert.Equal(expected.ValueKind is JsonValueKind.True or JsonValueKind.False ? "Boolean" : $"{expected.ValueKind}", $"{actual.Kind}");
        if (expected.ValueKind == JsonValueKind.Object)
        {
            Assert.Equal(expected.EnumerateObject().Select(member => member.Name), actual.Members.Select(member => member.Key.Text));
            Assert.All(expected.EnumerateObject(), member => AssertSame(member.Value, actual[member.Name]));
        }
        else if (expected.ValueKind == JsonValueKind.Array)
        {
            Assert.Equal(expected.GetArrayLength(), actual.Items.Count);
            Assert.All(actual.Items, (item, i) => AssertSame(expected[i], item));
        }
        else
        {
            Assert.Equal(expected.ValueKind == JsonValueKind.String ? expected.GetString() : expected.GetRawText(), actual.Text);
        }
    }
}
