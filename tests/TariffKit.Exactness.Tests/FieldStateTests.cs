using Xunit.Abstractions;

namespace TariffKit.Exactness;

/// <summary>What a form is told, against what pricing then does.</summary>
public class FieldStateTests(ITestOutputHelper output)
{
    private const string Chain = """
        "inputs": {
          "kind": { "type": "choice", "required": true, "choices": ["car", "bus"] },
          "seats": { "type": "integer", "required": true, "when": { "kind": "bus" } },
          "guide": { "type": "boolean", "when": { "seats": "> 16" } },
          "age": { "type": "integer" }
        },
        "risks": { "main": { "ratePercent": 1 }, "extra": { "ratePercent": 2, "when": { "totalSumInsured": "> 1000" } } },
        "factors": {
          "wear": { "on": { "by": ["age"], "rows": [["<= 5", 1.1], ["> 5", 1.2]] } },
          "tour": { "on": 1.5, "when": { "guide": true } },
          "side": { "allowed": "[0.5..2]", "risks": ["extra"] },
          "own": { "allowed": { "by": ["risk", "kind"],
            "rows": [["main", "car", "[0.5..2]"], ["main", "bus", "[1..4]"], ["extra", "-", "[1.5..3]"]] } }
        },
        "term": [{ "when": { "kind": "bus" }, "months": { "[1..5]": "refuse", "[6..11]": 0.8 } }]
        """;

    private static readonly string[] Products = ["machinery-breakdown", "general-liability", "employee-crime"];
    private static readonly string[] Samples = ["osago-2015", "osago-2014-corridor", "motor-hull", "nfip-flood"];

    [Theory]
    [InlineData("inputs.seats", null)]
    [InlineData("inputs.guide", null)]
    [InlineData("inputs.guide", null, "inputs.kind=bus")]
    [InlineData("inputs.seats", false, "inputs.kind=car")]
    [InlineData("inputs.guide", false, "inputs.kind=car")]
    [InlineData("inputs.guide", false, "inputs.kind=bus", "inputs.seats=16")]
    [InlineData("inputs.guide", true, "inputs.kind=bus", "inputs.seats=17")]
    [InlineData("factors.tour", false, "inputs.kind=bus", "inputs.seats=17")]
    [InlineData("reasons.tour", true, "inputs.kind=bus", "inputs.seats=17", "inputs.guide=true")]
    [InlineData("factors.side", null)]
    [InlineData("factors.side", false, "sumInsured.main=5")]
    [InlineData("factors.side", true, "sumInsured.extra=5000")]
    [InlineData("sumInsured.extra", null, "sumInsured.main=5")]
    public void A_condition_is_undecided_until_what_it_reads_is_answered(string path, bool? applies, params string[] given) =>
        Assert.Equal(applies, StateOf(path, given).Applies);

    [Theory]
    [InlineData("inputs.kind", true)]
    [InlineData("inputs.kind", true, "inputs.kind=car")]
    [InlineData("inputs.seats", false)]
    [InlineData("inputs.seats", true, "inputs.kind=bus")]
    [InlineData("inputs.age", false, "sumInsured.main=5")]
    [InlineData("inputs.age", true, "sumInsured.main=5", "factors.wear=true")]
    [InlineData("inputs.age", true, "sumInsured.main=5", "factors.wear=true", "inputs.age=3")]
    public void A_field_is_required_by_the_spec_or_by_a_table(string path, bool isRequired, params string[] given) =>
        Assert.Equal(isRequired, StateOf(path, given).IsRequired);

    [Theory]
    [InlineData("factors.own", "[0.5..4]")]
    [InlineData("factors.own", "[0.5..2]", "inputs.kind=car", "sumInsured.main=5")]
    [InlineData("factors.own", "[1.5..2]", "inputs.kind=car", "sumInsured.main=5", "sumInsured.extra=5000")]
    [InlineData("term.months", "[6..12]")]
    [InlineData("term.months", "[6..12]", "inputs.kind=bus")]
    [InlineData("term.months", "12", "inputs.kind=car")]
    public void Ranges_narrow_to_the_contract(string path, string allowed, params string[] given) =>
        Assert.Equal(allowed, StateOf(path, given).Allowed);

    [Fact]
    public void A_draft_keeps_its_sound_fields_and_names_the_rest()
    {
        TariffContract draft = Subject.Of(Chain).Tariff.ParseDraft("""{ "inputs": { "kind": "bus", "seats": -1 } }""", out var errors);

        Assert.Equal(("bus", null), (draft.Get("inputs.kind"), draft.Get("inputs.seats")));
        Assert.Contains(errors, error => error is { Field: "inputs.seats", Code: TariffErrorCodes.OutOfRange });
    }

    [Fact]
    public void Drawn_contracts_are_priced_as_their_states_say()
    {
        var seen = new Dictionary<string, int>();
        Subject[] subjects = [Subject.Of(Chain), .. Subject.Forms.Select(Subject.Form), .. Products.Select(Subject.Filed), .. Samples.Select(Sample)];
        foreach (Subject subject in subjects)
        {
            var draw = new Draw(5);
            var maker = new ContractMaker(subject.Spec, draw);
            for (int i = 0; i < 60; i++)
            {
                if (subject.Tariff.TryCreateContract(maker.Next(), out TariffContract whole, out _) && whole.TryCalculate(out _, out _))
                {
                    CheckPriced(whole, Count);
                    CheckUnfinished(whole, draw, Count);
                }
            }
        }

        output.WriteLine(string.Join(", ", seen));
        string[] kinds = ["not applicable", "required", "optional", "taken", "outside", "undecided"];
        Assert.All(kinds, kind => Assert.True(seen.GetValueOrDefault(kind) >= 20, kind));

        void Count(string kind) => seen[kind] = seen.GetValueOrDefault(kind) + 1;
    }

    private static void CheckPriced(TariffContract contract, Action<string> count)
    {
        foreach (TariffFieldState state in contract.GetFieldStates().Where(state => state.Field.Origin.Role != Model.FieldRole.Other))
        {
            string path = state.Field.Path, about = $"{path} in {contract.ToJson()}";
            bool isAskedFor = CodesWith(contract, path, null).Contains(TariffErrorCodes.Required);
            Assert.True(state.Applies != true || state.IsRequired == isAskedFor, about);
            count(state.IsRequired ? "required" : "optional");

            // With no records, a list's own field makes the first.
            TariffField field = state.Field.ItemFields is [var first, ..] ? first : state.Field;
            string target = field == state.Field ? path : $"{path}.0.{field.Id}";
            foreach (object value in ValuesOf(field, field == state.Field ? state.Allowed : field.Allowed))
            {
                string[] codes = CodesWith(contract, target, value, path);
                if (state.Applies == false && !state.Field.ItemFields.Any(item => item.IsRequired && item != field))
                {
                    Assert.True(codes.Contains(TariffErrorCodes.NotApplicable), $"{value} for {about}");
                    count("not applicable");
                }
                else if (state.Applies == true)
                {
                    Assert.False(codes.Contains(TariffErrorCodes.NotApplicable) || IsOutside(contract, target, value), $"{value} for {about}");
                    count("taken");
                }
            }

            bool isNarrowed = state.Applies == true && state.Allowed != state.Field.Allowed;
            foreach (decimal value in isNarrowed ? ValuesOf(field, field.Allowed).OfType<decimal>() : [])
            {
                Assert.True(IsOutside(contract, path, value) != Numbers.ValueSet.Parse(state.Allowed).Contains(value), $"{value} for {about}");
                count("outside");
            }
        }
    }

    // Whatever the finished contract has must not be hidden while some of its required fields are yet to come.
    private static void CheckUnfinished(TariffContract whole, Draw draw, Action<string> count)
    {
        IReadOnlyList<TariffFieldState> states = whole.GetFieldStates();
        TariffContract part = whole.Clone();
        foreach (TariffFieldState state in states.Where(state => state.IsRequired && state.Field.IsRequired && draw.OneIn(2)))
        {
            part.Set(state.Field.Path, null);
        }

        foreach ((TariffFieldState early, TariffFieldState late) in part.GetFieldStates().Zip(states))
        {
            Assert.True(early.Applies is null || late.Applies is null || early.Applies == late.Applies, $"{early.Field.Path} in {part.ToJson()}");
            count(early.Applies is null ? "undecided" : "decided");
        }
    }

    // Values that say something: not a default, a "no", or a factor's "not applied".
    private static IEnumerable<object> ValuesOf(TariffField field, string allowed)
    {
        IEnumerable<object> values = field.Type switch
        {
            TariffFieldType.Boolean => [true, .. field.Default is true ? [false] : Array.Empty<object>()],
            TariffFieldType.Choice => field.Choices.Take(3).Select(choice => choice.Id),
            TariffFieldType.Date => [],
            _ => Numbers.ValueSet.Parse(allowed).OnGrid(field.Origin.Rule.Decimals ?? 3).Intervals
                .SelectMany(range => new[] { range.Min, range.Max })
                .Where(edge => Math.Abs(edge) < 1e9m && edge != field.Origin.Rule.Neutral).Cast<object>(),
        };
        return values.Where(value => !Equals(value, field.Default is int whole ? (decimal)whole : field.Default));
    }

    // An input can also put a sum that is worked out from it out of range, which is that sum's fault.
    private static bool IsOutside(TariffContract contract, string path, object value)
    {
        TariffContract copy = contract.Clone();
        if (!copy.TrySet(path, value, out _))
        {
            return true;
        }

        Pricing.Pricer.Price(copy.Values, null, out List<Pricing.Fault> faults);
        return faults?.OfType<Pricing.Fault.OutsideCorridor>().Any(fault => fault.Field.Path == path) == true;
    }

    private static string[] CodesWith(TariffContract contract, string path, object value, string at = null)
    {
        TariffContract copy = contract.Clone();
        copy.Set(path, value);
        copy.TryCalculate(out _, out IReadOnlyList<TariffError> errors);
        return [.. errors.Where(error => error.Field == (at ?? path)).Select(error => error.Code)];
    }

    private static Subject Sample(string name)
    {
        string path = Repository.PathOf($"samples/PublishedTariffs/{name}.tariff.json");
        return new Subject(TariffSpec.Load(path), Node.Parse(File.ReadAllText(path)));
    }

    private static TariffFieldState StateOf(string path, string[] given)
    {
        TariffContract contract = Subject.Of(Chain).Tariff.CreateContract();
        Array.ForEach(given, pair => contract.Set(pair.Split('=')[0], pair.Split('=')[1]));
        return contract.GetFieldStates().Single(state => state.Field.Path == path);
    }
}
