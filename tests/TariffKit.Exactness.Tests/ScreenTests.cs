using TariffKit.Pricing;

namespace TariffKit.Exactness;

/// <summary>A screen that passed a bad contract would price it silently, so each kind of rule is tried on every mix of a few values.</summary>
public class ScreenTests
{
    private const string Keys = """
        "use": { "type": "choice", "required": true, "choices": ["home", "hire", "farm"] },
        "old": { "type": "boolean", "default": false }
        """;

    private const string Drivers = """
        "drivers": { "type": "list", "item": "driver", "required": true, "count": ["[1..2]", "4"], "when": { "use": "home" }, "fields": {
          "age": { "type": "integer", "required": true }, "years": { "type": "number", "required": true },
          "licence": { "type": "integer", "required": true }, "points": { "type": "integer" } } }
        """;

    private const string StartAge = """
        "values": { "start": { "over": "drivers", "value": { "formula": "drivers.age - drivers.years" } } }
        """;

    [Theory]
    [InlineData(""" "type": "integer", "required": true """, true)]
    [InlineData(""" "type": "integer", "required": true, "when": { "use": "hire" } """, true)]
    [InlineData(""" "type": "integer", "required": true, "when": { "use": ["hire", "farm"], "old": true } """, true)]
    [InlineData(""" "type": "integer", "when": { "use": "hire" } """, true)]
    [InlineData(""" "type": "integer", "default": 5, "when": { "use": "hire" } """, true)]
    [InlineData(""" "type": "integer", "required": true, "when": [{ "use": "hire" }, { "old": true }] """, false)]
    [InlineData(""" "type": "integer", "required": true, "when": { "term.months": 12, "use": "hire" } """, false)]
    [InlineData(""" "type": "integer", "required": true, "allowed": { "by": ["use"], "rows": [["home", "[0..5]"], ["hire", ["[1..6)", "9"]], ["farm", "refuse"]] } """, true)]
    [InlineData(""" "type": "integer", "allowed": { "by": ["use"], "rows": [["home", "[0..5]"]], "otherwise": "[1..9]" } """, false)]
    [InlineData(""" "type": "integer", "required": true, "when": { "old": true }, "allowed": { "by": ["use"], "rows": [["home", "[0..5]"]], "otherwise": "[1..9]" } """, false)]
    [InlineData(""" "type": "integer", "required": true, "allowed": { "by": ["use"], "rows": [["home", { "by": ["old"], "rows": [[true, "[0..5]"], [false, "[5..9]"]] }]], "otherwise": "[1..9]" } """, false)]
    [InlineData(""" "type": "integer", "required": true, "allowed": { "by": ["term.months"], "rows": [[12, "[0..5]"]], "otherwise": "[1..9]" } """, false)]
    public void An_input_is_held_to_its_rules(string input, bool isCovered)
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}}, "seats": { {{input}} } },
            "factors": { "k": { "value": 1.1, "when": { "seats": "> 2", "use": "home" } } }
            """);
        Assert.Equal(isCovered, subject.Tariff.Model.Screen.Rest.IsEmpty);
        AssertScreens(subject, "inputs.seats", null, 0m, 1m, 3m, 5m, 6m, 9m);
    }

    [Theory]
    [InlineData(""" "required": true """, true)]
    [InlineData(""" "required": true, "when": { "use": "hire" } """, false)]
    public void An_input_that_nothing_tests_is_held_to_its_rules(string input, bool isCovered)
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}}, "load": { "type": "number", {{input}} } },
            "factors": { "k": { "when": { "use": "hire" }, "value": { "formula": "1 + load" } } }
            """);
        Assert.Equal(isCovered, subject.Tariff.Model.Screen.Rest.IsEmpty);
        AssertScreens(subject, "inputs.load", null, 0m, 2.5m);
    }

    [Fact]
    public void An_input_that_is_left_out_or_at_its_default_passes_where_it_does_not_apply()
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}},
              "seats": { "type": "integer", "default": 5, "when": { "use": "hire" } },
              "doors": { "type": "integer", "required": true, "when": { "use": "hire" } } },
            "factors": { "k": { "value": 1.1, "when": { "seats": "> 2", "doors": 4 } } }
            """);
        Assert.True(Passes(subject, new Request { ["sumInsured.main"] = 1000m, ["inputs.use"] = "home", ["inputs.seats"] = 5m }));
    }

    [Fact]
    public void A_list_that_was_emptied_is_not_given()
    {
        TariffContract contract = PathCheck.ByPath(Subject.Of($$""" "inputs": { {{Keys}}, {{Drivers}} } """).Tariff, WithDrivers("home", 1));
        contract.Set("inputs.drivers", null);
        Assert.Equal("required", Assert.Throws<TariffException>(() => contract.CalculatePremium()).Errors.Single().Code);

        contract.Set("inputs.use", "hire");
        var run = new Run(contract.Values);
        Assert.True(Screening.Passes(run.Tariff.Screen, ref run));
    }

    [Fact]
    public void A_no_may_stand_where_a_flag_does_not_apply() => AssertScreens(
        Subject.Of($$"""
            "inputs": { {{Keys}}, "taxi": { "type": "boolean", "when": { "use": "hire" } } },
            "factors": { "k": { "value": 1.1, "when": { "taxi": true } } }
            """),
        "inputs.taxi", null, false, true);

    [Fact]
    public void A_sum_is_held_to_its_condition()
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}} },
            "risks": { "main": { "ratePercent": 1 }, "glass": { "ratePercent": 2, "required": true, "when": { "use": "hire" } } },
            "factors": { "k": { "value": 0.9, "when": { "sumInsured.glass": "> 1000" } } }
            """);
        Assert.True(subject.Tariff.Model.Screen.Rest.IsEmpty);
        AssertScreens(subject, "sumInsured.glass", null, 500m, 1000m, 2_000_000m);
    }

    [Theory]
    [InlineData("""[{ "use": "farm", "old": true }, { "seats": "> 5" }]""", true)]
    [InlineData("""{ "seats": "> 5", "term.months": 12 }""", false)]
    public void A_refusal_is_never_passed_over(string when, bool isCovered)
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}}, "seats": { "type": "integer" } },
            "refusals": [{ "when": {{when}}, "message": "No" }, { "when": { "use": "home", "seats": 0 }, "message": "None" }]
            """);
        Assert.Equal(isCovered, subject.Tariff.Model.Screen.Rest.IsEmpty);
        AssertScreens(subject, "inputs.seats", null, 0m, 5m, 6m);
    }

    [Theory]
    [InlineData(29, true)]
    [InlineData(30, false)]
    public void Only_the_first_32_bits_can_be_demanded(int earlier, bool isCovered)
    {
        // Each input takes a bit, after the one that always holds. So does "seats".
        IEnumerable<string> others = Enumerable.Range(0, earlier + 1).Select(i => $$""" "o{{i}}": { "type": "integer", "when": { "seats": {{i + 10}} } } """);
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}}, {{string.Join(",", others)}}, "seats": { "type": "integer", "required": true, "when": { "use": "hire" } } }
            """);
        Assert.Equal(isCovered, Array.TrueForAll(subject.Tariff.Model.Screen.Rest.Inputs, input => input.Field.Id != "seats"));
        AssertScreens(subject, "inputs.seats", null, 3m);
    }

    [Theory]
    [InlineData("""{ "drivers.start": "< 16" }""", true)]
    [InlineData("""{ "drivers.start": "<= 16" }""", true)]
    [InlineData("""{ "drivers.start": "[10..16]" }""", true)]
    [InlineData("""{ "drivers.start": { "not": "[16..25]" } }""", true)]
    [InlineData("""{ "old": true, "drivers.start": "< 16" }""", false)]
    [InlineData("""[{ "drivers.start": "< 16" }, { "drivers.start": "> 25" }]""", false)]
    [InlineData("""{ "drivers.years": "> 10" }""", false)]
    public void Each_record_is_held_to_a_refusal(string when, bool isCovered)
    {
        Subject subject = WithRefusal(when);
        Assert.Equal(isCovered, subject.Tariff.Model.Screen.Rest.IsEmpty);
        var tally = new Tally();
        decimal[] years = [0, 5, 10, 14 - 1e-26m, 14, 14 + 1e-26m, 15, 20, 25, 30];
        foreach ((decimal first, decimal second) in years.SelectMany(first => years.Select(second => (first, second))))
        {
            Request request = WithDrivers("home", 2);
            (request["inputs.old"], request["inputs.drivers.0.years"], request["inputs.drivers.1.years"]) = (first > second, first, second);
            tally.Add(subject.Check(request, inDepth: false));
        }

        tally.AssertAtLeast(5, "priced", "refused");
    }

    [Theory]
    [InlineData(13, null)]
    [InlineData(14, null)]
    [InlineData(15, "refused")]
    public void A_refusal_of_records_may_read_numbers_and_inputs_too(int years, string? refusal)
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}}, {{Drivers}}, "least": { "type": "integer" } },
            "values": { "spare": { "over": "drivers", "value": { "formula": "drivers.age - drivers.years - least + 2" } } },
            "refusals": [{ "over": "drivers", "when": { "drivers.spare": "< 0" }, "field": "drivers.years", "message": "No" }]
            """);
        var request = new Request(WithDrivers("home", 2)) { ["inputs.least"] = 18m, ["inputs.drivers.1.years"] = (decimal)years };
        Assert.Equal((refusal, years < 14), (subject.Check(request).Refusal, Passes(subject, request)));
    }

    [Theory]
    [InlineData("home", 0, "required", false)]
    [InlineData("home", 1, null, true)]
    [InlineData("home", 2, null, true)]
    [InlineData("home", 3, "out-of-range", false)]
    [InlineData("home", 4, null, true)]
    [InlineData("hire", 0, null, true)]
    [InlineData("hire", 1, "not-applicable", false)]
    public void A_list_is_held_to_its_condition_and_its_count(string use, int count, string? refusal, bool passes)
    {
        var subject = Subject.Of($$""" "inputs": { {{Keys}}, {{Drivers}} } """);
        Assert.Equal((refusal, passes), (subject.Check(WithDrivers(use, count)).Refusal, Passes(subject, WithDrivers(use, count))));

        Subject unmarked = Subject.Of($$""" "inputs": { {{Keys}}, {{Drivers.Replace("\"use\": \"home\"", "\"use\": \"home\", \"term.months\": 12")}} } """);
        Assert.Equal(refusal, unmarked.Check(WithDrivers(use, count)).Refusal);
    }

    [Theory]
    [InlineData("inputs.drivers.0.age")]
    [InlineData("inputs.drivers.1.years")]
    [InlineData("inputs.drivers.1.licence")]
    [InlineData("inputs.guests.0.age")]
    public void A_record_that_lacks_a_required_field_is_refused(string path)
    {
        var subject = Subject.Of($$"""
            "inputs": { {{Keys}}, {{Drivers}},
              "guests": { "type": "list", "item": "guest", "fields": { "age": { "type": "integer", "required": true }, "bags": { "type": "integer" } } } },
            {{StartAge}},
            "refusals": [{ "over": "drivers", "when": { "drivers.start": "< 16" }, "field": "drivers.years", "message": "No" }]
            """);
        Request request = WithDrivers("home", 2);
        (request["inputs.guests.0.age"], request["inputs.guests.0.bags"]) = (3m, 1m);
        Assert.True(Passes(subject, request));

        request.Remove(path);
        TariffException refusal = Assert.Throws<TariffException>(() => PathCheck.ByPath(subject.Tariff, request).CalculatePremium());
        Assert.Equal((path, "required"), (refusal.Errors.Single().Field, refusal.Errors.Single().Code));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(14)]
    public void A_value_that_only_a_refusal_reads_is_shown_for_every_record(int years)
    {
        Subject subject = WithRefusal("""{ "drivers.start": "< 16" }""");
        Quote quote = PathCheck.ByPath(subject.Tariff, new Request(WithDrivers("home", 2)) { ["inputs.drivers.1.years"] = years }).Calculate();
        Assert.Equal([("drivers.0.start", "22"), ("drivers.1.start", $"{30 - years}")], quote.Values.Select(step => (step.Id, step.ValueText)));
    }

    [Theory]
    [InlineData("""{ "drivers.points.max": "> 3", "drivers.start": "< 16" }""")]
    [InlineData("""{ "drivers.start": "< 16", "drivers.points.max": "> 3" }""")]
    public void A_refusal_asks_for_the_same_field_in_any_order_of_its_tests(string when)
    {
        TariffContract contract = PathCheck.ByPath(WithRefusal(when).Tariff, WithDrivers("home", 1));
        Assert.Equal("inputs.drivers.0.points", Assert.Throws<TariffException>(() => contract.CalculatePremium()).Errors.Single().Field);
    }

    private static Subject WithRefusal(string when) => Subject.Of($$"""
        "inputs": { {{Keys}}, {{Drivers}} }, {{StartAge}},
        "refusals": [{ "over": "drivers", "when": {{when}}, "field": "drivers.years", "message": "No" }]
        """);

    // Every mix is priced or refused as the calculator says, and the screen is of use to some.
    private static void AssertScreens(Subject subject, string path, params object?[] values)
    {
        var outcomes = new HashSet<(bool IsPriced, bool Passes)>();
        foreach (string? use in new[] { null, "home", "hire", "farm" })
        {
            foreach ((bool? old, object? value) in new bool?[] { null, false, true }.SelectMany(old => values.Select(value => (old, value))))
            {
                var request = new Request { ["sumInsured.main"] = 1_000_000m };
                foreach ((string key, object? given) in new[] { ("inputs.use", use), ("inputs.old", old), (path, value) }.Where(pair => pair.Item2 is not null))
                {
                    request[key] = given!;
                }

                bool isPriced = subject.Check(request, inDepth: false).Refusal is null;
                outcomes.Add((isPriced, isPriced && Passes(subject, request)));
            }
        }

        Assert.Superset(new HashSet<(bool, bool)> { (true, true), (false, false) }, outcomes);
    }

    private static bool Passes(Subject subject, Request request)
    {
        var run = new Run(PathCheck.ByPath(subject.Tariff, request).Values);
        return Screening.Passes(run.Tariff.Screen, ref run);
    }

    private static Request WithDrivers(string use, int count)
    {
        var request = new Request { ["sumInsured.main"] = 1_000_000m, ["inputs.use"] = use };
        for (int i = 0; i < count; i++)
        {
            (request[$"inputs.drivers.{i}.age"], request[$"inputs.drivers.{i}.years"], request[$"inputs.drivers.{i}.licence"]) = (30m, 8m, 7m);
        }

        return request;
    }
}
