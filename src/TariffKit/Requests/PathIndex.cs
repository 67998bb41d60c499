namespace TariffKit;

/// <summary>Every path that a tariff's requests can have. Immutable.</summary>
internal sealed class PathIndex
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const string AdditionalPrefix = "additionalFactors.";
    private const string ReasonPrefix = "reasons.";

    private static readonly NumberRule NoNumbers = new(ValueSet.None);

    private readonly Plan _plan;
    private readonly Dictionary<string, FieldPath> _paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<FieldPath> _listed = [];

    public PathIndex(Plan plan)
    {
        _plan = plan;
        TariffDefinition tariff = plan.Definition;
        foreach (TariffField field in tariff.Risks.Where(risk => risk.HasSum).Select(risk => risk.Field).Concat(plan.Layout.Fields.Take(tariff.Inputs.Length)))
        {
            Add(field.Type == TariffFieldType.List ? PathKind.List : PathKind.Slot, field);
        }

        AddTerm(plan.TermOffer);
        if (tariff.Retro is { } retro)
        {
            AddWhole("retro", PathKind.Retro);
            Add(PathKind.RetroYears, Counted("retro.years", "Retroactive period, years", "Ретроактивный период, лет", retro.Offered));
            Add(PathKind.RetroSince, Dated("retro.since", "Retroactive date", "Ретроактивная дата"));
        }

        foreach (FactorDefinition factor in tariff.Factors.Where(factor => factor.Value is null))
        {
            Add(PathKind.Slot, factor.Field);
        }

        if (tariff.AdditionalFactors is { } additional)
        {
            LocalizedText title = additional.Title ?? new LocalizedText("Additional factors", "Дополнительные коэффициенты");
            Add(PathKind.AllAdditional, new TariffField("additionalFactors", TariffFieldType.NamedNumbers, title, plan.AdditionalRule!, additional));
        }

        foreach (FactorDefinition factor in tariff.Factors)
        {
            Add(PathKind.Reason, Reason(factor.Id, factor.Field.Title));
        }

        Fields = _listed.ConvertAll(path => path.Field).AsReadOnly();
    }

    /// <summary>The top-level keys of a request.</summary>
    public static string[] Sections { get; } = ["sumInsured", "inputs", "term", "retro", "factors", "additionalFactors", "reasons"];

    public IReadOnlyList<TariffField> Fields { get; }

    /// <summary>The paths of <see cref="Fields"/>, in the same order.</summary>
    public IReadOnlyList<FieldPath> Listed => _listed;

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
            && Array.Find(list.ItemLayout!.Fields, field => field.Id.Equals(id, AnyCase)) is { } item
            ? new FieldPath(FieldPath.OfRecord(list, record, item), PathKind.RecordField, item, List: list, Record: record)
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
            return Errors.Lacks(section);
        }

        if (section == "factors" && _plan.FindFactor(rest) is { } factor)
        {
            return Errors.ReadFromTariff(factor.Field.Path);
        }

        if (SplitRecord(path, out int record, out string id) is { } list)
        {
            string[] ids = Array.ConvertAll(list.ItemLayout!.Fields, field => field.Id);
            return record >= Limits.Records ? Errors.TooMuch(list.Path, Limits.Records, "records", "записей") : Errors.Unknown(path, Spelling.Nearest(id, ids), ids);
        }

        // The right id in the wrong section is a likelier slip than a misspelling.
        string last = path.Substring(path.LastIndexOf('.') + 1);
        TariffField[] siblings = [.. Fields.Where(field => field.Path.StartsWith(section + ".", AnyCase))];
        string[] known = siblings.Length > 0 ? Array.ConvertAll(siblings, field => field.Id) : [.. Fields.Select(field => field.Path.Split('.')[0]).Distinct()];
        string? nearest = Fields.FirstOrDefault(field => field.Id.Equals(last, AnyCase))?.Path ?? Spelling.Nearest(siblings.Length > 0 ? rest : first, known);
        return Errors.Unknown(section is null || rest.Length == 0 ? path : section + "." + rest, nearest, known);
    }

    private static TariffField Reason(string id, LocalizedText title) =>
        new(ReasonPrefix + id, TariffFieldType.Text, Phrase.Of("Reason: {0}", "Обоснование: {0}", title), NoNumbers);

    private static TariffField Dated(string path, string english, string russian) => new(path, TariffFieldType.Date, new LocalizedText(english, russian), NoNumbers);

    private static TariffField Counted(string path, string english, string russian, ValueSet allowed) =>
        new(path, TariffFieldType.Integer, new LocalizedText(english, russian), new NumberRule(allowed, 0));

    private TariffField? SplitRecord(string path, out int record, out string id)
    {
        string[] keys = path.Split('.');
        (record, id) = (0, keys[keys.Length - 1]);
        return keys.Length == 4 && int.TryParse(keys[2], NumberStyles.None, CultureInfo.InvariantCulture, out record)
            && _paths.TryGetValue(keys[0] + "." + keys[1], out FieldPath? list) && list.Kind == PathKind.List
            ? list.Field
            : null;
    }

    private void AddTerm(TermOffer offer)
    {
        AddWhole("term", PathKind.Term);
        Add(PathKind.TermStart, Dated("term.start", "First day of cover", "Начало страхования"));
        Add(PathKind.TermEnd, Dated("term.end", "Last day of cover", "Окончание страхования"));
        TariffField monthsField = Counted("term.months", "Term, months", "Срок, мес.", offer.PossibleMonths);
        monthsField.DefaultValue = new Number(12);
        Add(PathKind.TermMonths, monthsField);
        Add(PathKind.TermDays, Counted("term.days", "Term, days", "Срок, дн.", offer.PossibleDays));
    }

    private void AddWhole(string path, PathKind kind) => _paths[path] = new FieldPath(path, kind, Dated(path, path, path));

    private void Add(PathKind kind, TariffField field) => _listed.Add(_paths[field.Path] = new FieldPath(field.Path, kind, field, field.Id));
}
