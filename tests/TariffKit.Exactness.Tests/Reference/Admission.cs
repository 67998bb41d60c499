namespace TariffKit.Exactness.Reference;

/// <summary>The rules that a contract must meet before it is priced.</summary>
internal static class Admission
{
    public static void CheckValues(Node spec, Request request)
    {
        foreach ((string path, object value) in request)
        {
            RefusedException.When(value is decimal number && !spec.Field(path).Takes(number), "out-of-range");
            if (value is DateOnly day && path.StartsWith("inputs.", StringComparison.Ordinal))
            {
                RefusedException.When(!spec.Field(path).Takes(day.DayNumber), "out-of-range");
            }
        }
    }

    /// <summary>A sum insured that comes from a value or an input.</summary>
    public static Ratio CheckSum(Ratio sum, Field field)
    {
        RefusedException.When(!Array.Exists(field.Bands, band => band.Holds(sum)) || !sum.HasAtMost(10), "out-of-range");
        return sum;
    }

    public static void CheckRules(Facts facts, string[] insured)
    {
        RefusedException.When(insured.Length == 0, "nothing-insured");
        foreach ((string id, Node risk) in facts.Spec.Each("risks"))
        {
            CheckPresence(risk, facts.Hold(risk["when"]), facts.Request.ContainsKey("sumInsured." + id));
        }

        foreach ((string id, Node input) in facts.Spec.Each("inputs"))
        {
            CheckInput(id, input, facts);
        }

        foreach ((string id, Node factor) in facts.Spec.Each("factors").Where(factor => factor.Value.Is("required") || facts.Request.ContainsKey("factors." + factor.Key)))
        {
            Facts[] places = [.. insured.Select(risk => facts with { Risk = risk }).Where(place => Applies(factor, place))];
            CheckPresence(factor, places.Length > 0, factor.Is("required") ? facts.Request.ContainsKey("factors." + id) : facts.Setting(id) is not null);
            Array.ForEach(places, place => CheckCorridor(factor, facts.Setting(id), place));
        }

        foreach (Node refusal in facts.Spec["refusals"]?.Items ?? [])
        {
            RefusedException.When(facts.Records(refusal["over"]).Any(place => place.Hold(refusal["when"])), "refused");
        }
    }

    public static bool Applies(Node factor, Facts facts) => factor["risks"]?.Holds(facts.Risk) != false && facts.Hold(factor["when"]);

    private static void CheckInput(string id, Node input, Facts facts)
    {
        bool applies = facts.Hold(input["when"]);
        if (input["fields"] is not null)
        {
            int count = facts.Count(id);
            CheckPresence(input, applies, count > 0);
            RefusedException.When(count > 0 && input["count"]?.Holds((Ratio)count) == false, "out-of-range");
            return;
        }

        object? given = facts.Request.Given("inputs." + id);
        CheckPresence(input, applies, given is not null && (applies || !given.Equals(input["default"]?.Value ?? false)));
        CheckCorridor(input, applies ? facts[id] : null, facts);
    }

    private static void CheckPresence(Node entry, bool applies, bool given)
    {
        RefusedException.When(given && !applies, "not-applicable");
        RefusedException.When(!given && applies && entry.Is("required"), "required");
    }

    private static void CheckCorridor(Node entry, object? value, Facts facts)
    {
        if (value is not Ratio || entry["allowed"] is not { } cell || cell["by"] is null)
        {
            return;
        }

        while (cell["by"] is not null)
        {
            cell = Figures.Cell(cell, facts);
        }

        RefusedException.When(Figures.IsRefusal(cell), "refused");
        RefusedException.When(!cell.Holds(value), "out-of-range");
    }
}
