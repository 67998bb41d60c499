using System.Runtime.CompilerServices;

namespace TariffKit.AspNetCore.Classes;

/// <summary>A tariff's fields, found by the words that forms use for them.</summary>
internal sealed class RequestShape
{
    public const string Term = "term";
    public const string Retro = "retro";
    public const string Additional = "additionalFactors";
    public const string Reasons = "reasons";

    private static readonly ConditionalWeakTable<Tariff, RequestShape> Shapes = [];

    private readonly Dictionary<string, TariffField> _fields = new(StringComparer.OrdinalIgnoreCase);

    private RequestShape(Tariff tariff)
    {
        Tariff = tariff;
        foreach (TariffField field in tariff.Fields)
        {
            _fields[field.Path] = field;
            _fields.TryAdd(ContractClass.MemberName(field.Path), field);
        }

        // RetroPeriod calls it Start, and so do tag helpers.
        if (_fields.TryGetValue("retro.since", out TariffField? since))
        {
            _fields["retro.start"] = since;
        }
    }

    /// <summary>The top-level keys of any request, also those that this tariff lacks.</summary>
    public static IReadOnlyList<string> Sections { get; } = ["sumInsured", "inputs", Term, Retro, "factors", Additional, Reasons];

    public Tariff Tariff { get; }

    public static RequestShape Of(Tariff tariff) => Shapes.GetValue(tariff, key => new RequestShape(key));

    public static string? FindSection(string word) => Sections.FirstOrDefault(section => ContractClass.Names(word, section));

    public static string SectionOf(string path) => path.Split('.')[0];

    public TariffField? Find(string path) => _fields.GetValueOrDefault(path);

    public TariffField? FindList(string word) => Find("inputs." + word) is { Type: TariffFieldType.List } list ? list : null;
}
