namespace TariffKit.Specs.Reading;

/// <summary>Reads the other names of fields. Each must point at one field, or a book's column could price the wrong one.</summary>
internal sealed class AliasReader
{
    private readonly Dictionary<string, (Def.Described Item, string Id)> _ids = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (Def.Described Item, string Id)> _aliases = new(StringComparer.OrdinalIgnoreCase);

    public static void Read(SpecValue root, Def.TariffDefinition tariff)
    {
        new AliasReader().Read(
        [
            .. tariff.Inputs.Select(input => ((Def.Described)input, input.Id, root["inputs"]?[input.Id])),
            .. tariff.Risks.Select(risk => ((Def.Described)risk, risk.Id, root["risks"]?[risk.Id])),
            .. tariff.Factors.Select(factor => ((Def.Described)factor, factor.Id, root["factors"]?[factor.Id])),
        ]);
        foreach (Def.InputDefinition list in tariff.Inputs)
        {
            SpecValue? fields = root["inputs"]?[list.Id]?["fields"];
            new AliasReader().Read([.. list.Fields.Select(field => ((Def.Described)field, field.Id, fields?[field.Id]))]);
        }
    }

    private void Read(List<(Def.Described Item, string Id, SpecValue? Value)> fields)
    {
        foreach ((Def.Described item, string id, _) in fields)
        {
            _ids[id] = (item, id);
        }

        foreach ((Def.Described item, string id, SpecValue? value) in fields)
        {
            IReadOnlyList<SpecValue> aliases = value?["aliases"]?.Array(mayBeEmpty: true) ?? [];
            item.Aliases = [.. aliases.Select(alias => Take(alias, item, id)).OfType<string>()];
        }
    }

    private string? Take(SpecValue value, Def.Described item, string id)
    {
        if (value.String()?.Trim() is not { } alias)
        {
            return null;
        }

        bool isKnown = _aliases.TryGetValue(alias, out (Def.Described Item, string Id) owner) || _ids.TryGetValue(alias, out owner);
        if (isKnown && owner.Item != item)
        {
            value.Report(Rule.NameClash, $"{value.Node} already names '{owner.Id}'; an alias must name one field.");
        }

        _aliases[alias] = (item, id);
        return alias;
    }
}
