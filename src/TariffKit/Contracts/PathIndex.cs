namespace TariffKit.Contracts;

/// <summary>Every path that a tariff's requests can have. Immutable.</summary>
internal sealed class PathIndex
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const string AdditionalPrefix = "additionalFactors.";
    private const string ReasonPrefix = "reasons.";

    private static readonly NumberRule NoNumbers = new(ValueSet.None);

    private readonly TariffModel _tariff;
    private readonly Dictionary<string, FieldPath> _paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<FieldPath> _listed = [];

    public PathIndex(TariffModel tariff)
    {
        _tariff = tariff;
        Add(PathKind.Slot, tariff.Risks.Where(risk => risk.HasSum).Select(risk => risk.Field));
        Add(PathKind.Slot, tariff.Inputs.Select(input => input.Field));
        AddWhole("term", PathKind.Term);
        Add(PathKind.TermStart, [Plain("term.start", TariffFieldType.Date, Texts.TermStart)]);
        Add(PathKind.TermEnd, [Plain("term.end", TariffFieldType.Date, Texts.TermEnd)]);
        Add(PathKind.TermMonths, [Counted("term.months", Texts.TermMonths, tariff.TermOffer.PossibleMonths, new Number(12))]);
        Add(PathKind.TermDays, [Counted("term.days", Texts.TermDays, tariff.TermOffer.PossibleDays)]);
        if (tariff.Retro is { } retro)
        {
            AddWhole("retro", PathKind.Retro);
            Add(PathKind.RetroYears, [Counted("retro.years", Texts.RetroYears, retro.Offered)]);
            Add(PathKind.RetroSince, [Plain("retro.since", TariffFieldType.Date, Texts.RetroSince)]);
        }

        Add(PathKind.Slot, tariff.Factors.Where(factor => factor.Value is null).Select(factor => factor.Field));
        Add(PathKind.AllAdditional, tariff.Additional is null ? [] : [tariff.Additional]);
        Add(PathKind.Reason, tariff.Factors.Select(factor => Reason(factor.Field.Id, factor.Field.Title)));
        Fields = _listed.ConvertAll(path => path.Field);
    }

    /// <summary>The top-level keys of a request.</summary>
    public static string[] Sections { get; } = ["sumInsured", "inputs", "term", "retro", "factors", "additionalFactors", "reasons"];

    public IReadOnlyList<Field> Fields { get; }

    public FieldPath? Find(string path)
    {
        if (_paths.TryGetValue(path, out FieldPath? known))
        {
            return known;
        }

        if (_paths.TryGetValue("additionalFactors", out FieldPath? additional))
        {
            string name = path.Substring(path.IndexOf('.') + 1).Trim();
            if (path.StartsWith(AdditionalPrefix, AnyCase))
            {
                return new FieldPath(AdditionalPrefix + name, PathKind.Additional, additional.Field, name);
            }

            if (path.StartsWith(ReasonPrefix, AnyCase) && AdditionalFactorCollection.IsName(name))
            {
                return new FieldPath(ReasonPrefix + name, PathKind.Reason, Reason("additional", new LocalizedText(name)), name);
            }
        }

        return SplitRecord(path, out int record, out string id) is { } list && record < Limits.Records
            && Array.Find(list.Items, field => field.Id.Equals(id, AnyCase)) is { } item
            ? new FieldPath(list.PathOf(record, item), PathKind.RecordField, item, List: list, Record: record)
            : null;
    }

    /// <summary>The paths that a contract has values for, in the order of a request. A list stands for all its records.</summary>
    public IEnumerable<FieldPath> Given(ContractValues values)
    {
        IEnumerable<string> additional = values.Extras?.Additional?.Select(factor => AdditionalPrefix + factor.Key) ?? [];
        IEnumerable<string> reasons = values.Extras?.Reasons?.Keys.Select(name => ReasonPrefix + name) ?? [];
        return _listed
            .Where(path => path.Kind is not (PathKind.AllAdditional or PathKind.Reason))
            .Where(path => path.Kind == PathKind.List ? values.CountRecords(path.Field.Slot) > 0 : path.Get(values) is not null)
            .Concat(additional.Concat(reasons).Select(path => Find(path)!));
    }

    public TariffError? Resolve(string path, out FieldPath? field) => (field = Find(path)) is null ? Unknown(path) : null;

    public TariffError Unknown(string path)
    {
        string first = path.Split('.')[0], rest = path.Substring(Math.Min(first.Length + 1, path.Length));
        string? section = Array.Find(Sections, name => name.Equals(first, AnyCase));
        if (section is "retro" or "additionalFactors" && !_paths.ContainsKey(section))
        {
            return new TariffError(section, TariffErrorCodes.UnknownField, section == "retro" ? Texts.NoRetro : Texts.NoAdditionalFactors);
        }

        if (section == "factors" && _tariff.FindFactor(rest) is { } factor)
        {
            return new TariffError(factor.Field.Path, TariffErrorCodes.UnknownField, Texts.SetByTariff);
        }

        if (SplitRecord(path, out int record, out string id) is { } list)
        {
            string[] ids = Array.ConvertAll(list.Items, field => field.Id);
            return record >= Limits.Records ? Errors.TooMuch(list.Path, Limits.Records, Texts.Records) : Checks.Unknown(path, Spelling.Nearest(id, ids), ids);
        }

        // The right id in the wrong section is a likelier slip than a misspelling.
        string last = path.Substring(path.LastIndexOf('.') + 1);
        Field[] siblings = [.. Fields.Where(field => field.Path.StartsWith(section + ".", AnyCase))];
        string[] known = siblings.Length > 0 ? Array.ConvertAll(siblings, field => field.Id) : [.. Fields.Select(field => field.Path.Split('.')[0]).Distinct()];
        string? nearest = Fields.FirstOrDefault(field => field.Id.Equals(last, AnyCase))?.Path ?? Spelling.Nearest(siblings.Length > 0 ? rest : first, known);
        return Checks.Unknown(section is null || rest.Length == 0 ? path : section + "." + rest, nearest, known);
    }

    private static Field Reason(string id, LocalizedText title) => Plain(ReasonPrefix + id, TariffFieldType.Text, Texts.ReasonFor.With(title));

    private static Field Plain(string path, TariffFieldType type, LocalizedText title) => new(path, type, new Label(title), NoNumbers);

    private static Field Counted(string path, LocalizedText title, ValueSet allowed, Number byDefault = default) =>
        new(path, TariffFieldType.Integer, new Label(title), new NumberRule(allowed, 0)) { Default = byDefault };

    private Field? SplitRecord(string path, out int record, out string id)
    {
        string[] keys = path.Split('.');
        (record, id) = (0, keys[keys.Length - 1]);
        return keys.Length == 4 && int.TryParse(keys[2], NumberStyles.None, CultureInfo.InvariantCulture, out record)
            && _paths.TryGetValue(keys[0] + "." + keys[1], out FieldPath? list) && list.Kind == PathKind.List
            ? list.Field
            : null;
    }

    private void AddWhole(string path, PathKind kind) =>
        _paths[path] = new FieldPath(path, kind, Plain(path, TariffFieldType.Date, new LocalizedText(path)));

    private void Add(PathKind kind, IEnumerable<Field> fields)
    {
        foreach (Field field in fields)
        {
            _paths[field.Path] = new FieldPath(field.Path, field.Type == TariffFieldType.List ? PathKind.List : kind, field, field.Id);
            _listed.Add(_paths[field.Path]);
        }
    }
}
