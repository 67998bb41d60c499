namespace TariffKit.Specs.Reading;

/// <summary>Reads tests on keys: a table's cells, and the one "when".</summary>
internal static class TestReader
{
    /// <summary>Reads an object's "when", if it has one, and narrows the scope to where that holds. A refusal, warning or charge says which it is.</summary>
    public static Def.Condition? When(SpecValue owner, ref Scope scope, string? trigger = null)
    {
        if (owner["when"] is not { } when)
        {
            return null;
        }

        var texts = new List<string>();
        var alternatives = new List<IReadOnlyList<(string, ValueSet)>>();
        foreach (SpecValue alternative in when.OneOrMany)
        {
            var tests = new List<(string Key, string Text, ValueSet Values)>();
            foreach ((SpecValue name, SpecValue value) in alternative.Members())
            {
                if (scope.Names.Key(name, scope) is { } key && Test(value, key, out ValueSet values) is { } text)
                {
                    tests.Add((key.Name, text, values));
                    LikelySlips.CheckTest(value, key, values, trigger);
                }
            }

            texts.Add(string.Join(" | ", tests.Select(test => test.Key + ": " + test.Text)));
            alternatives.Add(tests.ConvertAll(test => (test.Key, test.Values)));
        }

        scope = scope.Within(alternatives);
        return new Def.Condition([.. texts]);
    }

    /// <summary>The test as the runtime's <see cref="Cell"/> reads it.</summary>
    public static string? Test(SpecValue value, Key key, out ValueSet values, bool mayLieOutside = false)
    {
        string? text = value.Node.Is(Cell.Any) ? Cell.Any
            : value.Kind != JsonKind.Object ? List(value, key)
            : value.Object("not")?.Required("not") is { } negated && List(negated, key) is { } list ? $"not({list})"
            : null;
        values = text is null ? ValueSet.None : Cell.Parse(text, key).Values;
        ValueSet possible = key.Field.Rule.Allowed;
        if (text == Cell.Null && key is { IsComputed: true, Kind: not KeyKind.ValueExtreme })
        {
            value.Report(Rule.NeverHolds, $"'{key.Name}' is never null: an input that it needs is asked for. Test that input for null.");
        }

        if (text is not null && !mayLieOutside && !values.HasNull && possible.Intervals.Length > 0
            && values.Intersect(possible).Intervals.All(range => key.Field.Rule.Decimals is int decimals && range.OnGrid(decimals).IsEmpty))
        {
            value.Report(Rule.NeverHolds, $"'{key.Name}' can never be {text}; it is {key.Field.AllowedText()}.");
        }

        return text;
    }

    public static string? Choice(SpecValue value, IReadOnlyList<TariffChoice> choices, int number, string owner)
    {
        bool isId = value.Kind is JsonKind.String or JsonKind.Number;
        if (isId && number > 0 && choices[number - 1].Id == value.Node.Text)
        {
            return value.Node.Text;
        }

        if (!value.Problems.IsFull && choices.Count > 0 && !Typography.Report(value.Node, value.Problems))
        {
            string advice = ProblemList.Suggest(value.Node.Text, choices.Select(choice => choice.Id));
            value.Report(Rule.UnknownName, $"{value.Node} is not a choice of '{owner}'. {advice}");
        }

        return null;
    }

    private static string? List(SpecValue value, Key key)
    {
        IReadOnlyList<SpecValue> items = value.Kind == JsonKind.Array ? value.Array(SpecLimits.Choices) : [value];
        if (key.Field.IsNumeric && RangeReader.ReportBareNumbers(value))
        {
            return null;
        }

        string?[] parts = [.. items.Select(item => Single(item, key))];
        return parts.Length == 0 || parts.Contains(null) ? null : string.Join(", ", parts);
    }

    private static string? Single(SpecValue value, Key key)
    {
        if (value.Kind == JsonKind.Null)
        {
            return Cell.Null;
        }

        if (key.Field.IsNumeric)
        {
            return RangeReader.One(value)?.ToString();
        }

        if (key.Field.Type == TariffFieldType.Date)
        {
            return RangeReader.Dates(value) is { } days ? DateRanges.Write(days) : null;
        }

        if (key.Field.Type == TariffFieldType.Choice)
        {
            return Choice(value, key.Field.Choices, key.Field.ChoiceNumber(value.Node.Text), key.Name);
        }

        if (value.Kind != JsonKind.Boolean)
        {
            value.Report(Rule.WrongValue, $"'{key.Name}' is true or false, without quotes, and cannot be {value.Node}.");
        }

        return value.Kind == JsonKind.Boolean ? value.Node.Text : null;
    }
}
