namespace TariffKit.Specs.Reading;

/// <summary>Reads inputs: first what each is, and once all names are known, its rules.</summary>
internal sealed class InputReader(string className)
{
    // In the order of TariffFieldType.
    private static readonly string[] Types = ["number", "integer", "boolean", "choice", "list", "date"];

    private readonly NameSet _types = new([.. CodeNames.ContractMembers, className]);
    private readonly List<(Def.InputDefinition Input, SpecValue Value)> _inputs = [];
    private readonly List<(string Path, SpecValue Id)> _declared = [];

    public Def.InputDefinition[] Declare(SpecValue? inputs) => Declare(inputs, null, new NameSet([.. CodeNames.ObjectMembers, "InputsSection"]));

    public void ReadRules(Scope contract)
    {
        HashSet<string> unread = contract.Names.UnreadCorridors;
        unread.UnionWith(_inputs.Where(input => input.Value["allowed"]?.Kind == JsonKind.Object).Select(input => "inputs." + input.Input.Id));
        foreach ((Def.InputDefinition input, SpecValue value) in _inputs)
        {
            Scope scope = contract;
            input.When = TestReader.When(value, ref scope);
            if (value["allowed"] is { Kind: JsonKind.Object } corridor && input.Type is TariffFieldType.Number or TariffFieldType.Integer)
            {
                input.Corridor = CorridorReader.Read(corridor, scope with { Sign = Sign.Any }, out string? hull);
                input.Allowed = hull;
            }
        }

        contract.Names.Refresh();
        unread.Clear();
    }

    public void CheckDefaults(Field[] fields)
    {
        foreach (((Def.InputDefinition input, SpecValue value), Field field) in _inputs.Zip(fields, (input, field) => (input, field)))
        {
            CheckDefault(input, field, value);
            foreach ((Def.InputDefinition item, Field itemField) in input.Fields.Zip(field.Items, (item, itemField) => (item, itemField)))
            {
                CheckDefault(item, itemField, value["fields"]![item.Id]!);
            }
        }
    }

    public void CheckUse(SpecNames names)
    {
        foreach ((string path, SpecValue id) in _declared.Where(input => !names.IsUsed(input.Path)))
        {
            id.Report(Rule.Unused, $"No table, condition or figure uses {id.Node}, so it cannot change a premium; use it or remove it.");
        }
    }

    private static void CheckDefault(Def.InputDefinition input, Field field, SpecValue value)
    {
        if (input.Default is decimal given && field.IsNumeric && field.Check(field.Path, given) is { } error)
        {
            value["default"]!.Report(Rule.WrongValue, $"The default of '{input.Id}': {error.Message}");
        }
    }

    private static decimal? Default(SpecValue value, Def.InputDefinition input)
    {
        int number = Array.FindIndex(input.Choices, choice => choice.Id == value.Node.Text) + 1;
        return input.Type switch
        {
            TariffFieldType.Boolean => value.Boolean() ? 1 : 0,
            TariffFieldType.Choice => TestReader.Choice(value, input.Choices, number, input.Id) is null ? null : number,
            _ => value.Number(),
        };
    }

    private Def.InputDefinition[] Declare(SpecValue? inputs, Def.InputDefinition? list, NameSet names)
    {
        var declared = new List<Def.InputDefinition>();
        foreach ((SpecValue id, SpecValue value) in inputs?.Members(mayBeEmpty: list is null) ?? [])
        {
            names.AddId(id);
            if (list is null ? KeyIndex.ReservedNames.Contains(id.Node.Text) : id.Node.Text == "count")
            {
                id.Report(Rule.NameClash, $"{id.Node} is the name of a built-in key; pick another id.");
            }

            string[] types = list is null ? Types : [.. Types.Where(word => word != "list")];
            if (value.Object(list is null ? "input" : "recordField")?.Required("type")?.Word(types) is int type)
            {
                Def.InputDefinition input = value.Describe(new Def.InputDefinition(id.Node.Text, (TariffFieldType)Array.IndexOf(Types, types[type])));
                Read(input, id, value, list);
                declared.Add(input);
                _declared.Add(("inputs." + (list is null ? "" : list.Id + ".") + input.Id, id));
                _inputs.AddRange(list is null ? [(input, value)] : []);
            }
        }

        return [.. declared];
    }

    private void Read(Def.InputDefinition input, SpecValue id, SpecValue value, Def.InputDefinition? list)
    {
        string[] own = input.Type switch
        {
            TariffFieldType.Number => ["allowed", "decimals", "default"],
            TariffFieldType.Integer => ["allowed", "default"],
            TariffFieldType.Boolean => ["default"],
            TariffFieldType.Choice => ["choices", "default"],
            TariffFieldType.Date => ["allowed"],
            _ => ["fields", "item", "count"],
        };
        string[] typed = ["allowed", "decimals", "default", "choices", "fields", "item", "count"];
        value.Forbid($"in an input of type {value["type"]!.Node}", [.. typed.Except(own)]);
        input.Required = value["required"]?.Boolean() ?? false;

        // Its condition is read later, but tables before that must know that it has one.
        input.When = list is null && value["when"] is not null ? new Def.Condition() : null;
        switch (input.Type)
        {
            case TariffFieldType.List:
                ReadList(input, id, value);
                return;
            case TariffFieldType.Date:
                var days = ValueSet.Of((value["allowed"]?.OneOrMany ?? []).Select(RangeReader.Dates).OfType<Interval>());
                input.Allowed = days.IsEmpty ? null : DateRanges.Write(days);
                return;
            case TariffFieldType.Choice:
                input.Choices = ChoiceReader.Read(value.Required("choices"));
                _types.Add(CodeNames.Enum(input.Id, list), id);
                break;
            case TariffFieldType.Number or TariffFieldType.Integer:
                input.Decimals = (int?)value["decimals"]?.Number(places => places is >= 0 and <= 12 && places % 1 == 0, "a whole number from 0 to 12");
                input.Allowed = value["allowed"] is { } allowed && (allowed.Kind != JsonKind.Object || list is not null)
                    ? RangeReader.Many(allowed, Sign.Any)?.ToString()
                    : null;
                if (input.Allowed is not null && ValueSet.Parse(input.Allowed).OnGrid(input.Type == TariffFieldType.Integer ? 0 : input.Decimals).IsEmpty)
                {
                    value["allowed"]!.Report(Rule.EmptyRange, $"\"{input.Allowed}\" holds no value that '{input.Id}' can take.");
                }

                break;
        }

        input.Default = value["default"] is { } given ? Default(given, input) : null;
        if (input.Required)
        {
            value.Forbid("in a required input, which is always given", "default");
        }
    }

    private void ReadList(Def.InputDefinition input, SpecValue id, SpecValue value)
    {
        if (value["item"] is { } item && item.String() is { } name)
        {
            input.Item = name;
            _types.AddId(item);
        }
        else
        {
            _types.Add(CodeNames.Record(input), id);
        }

        if (value["count"] is { } count && RangeReader.Many(count, Sign.Positive) is { } counts)
        {
            counts = counts.Intersect(ValueSet.Between(1, Limits.Records)).OnGrid(0);
            input.Allowed = counts.ToString();
            if (counts.IsEmpty)
            {
                count.Report(Rule.EmptyRange, $"'count' holds no whole number from 1 to {Limits.Records}.");
            }
        }

        input.Fields = Declare(value.Required("fields"), input, new NameSet([.. CodeNames.ObjectMembers, "Values", CodeNames.Record(input)]));
    }
}
