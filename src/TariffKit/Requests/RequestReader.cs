namespace TariffKit.Requests;

/// <summary>Fills a contract from paths or a tree of them, and gathers every fault. JSON, examples and forms share it.</summary>
internal sealed class RequestReader(ContractValues values)
{
    private readonly HashSet<string> _seen = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TariffError> _errors = [];

    /// <summary>Adds to faults in single fields what pricing the rest finds, less what merely follows from them.</summary>
    public static List<TariffError> WithPricingErrors(ContractValues values, IReadOnlyList<TariffError> faults)
    {
        Pricer.Price(values, null, out List<Fault>? found);
        IReadOnlyList<TariffError> more = FaultText.Of(found, values);
        return [.. faults, .. more.Where(error => !faults.Any(fault => FollowsFrom(error, fault)))];
    }

    public void ReadRoot(object? request)
    {
        if (request is RequestObject members)
        {
            members.ForEach(member => Read(member.Key, member.Value));
        }
        else
        {
            _errors.Add(Errors.WrongType("", ValueReader.Write(request), Texts.AJsonObject));
        }
    }

    public void Read(string path, object? value)
    {
        if (_errors.Count >= Limits.Errors)
        {
            return;
        }

        FieldPath? field = values.Type.Paths.Find(path);
        string? section = Array.Find(PathIndex.Sections, name => name.Equals(path, StringComparison.OrdinalIgnoreCase));
        path = field?.Path ?? section ?? path;
        if (!_seen.Add(path))
        {
            _errors.Add(Errors.Duplicate(path));
        }
        else if (section is not null && value is RequestObject members)
        {
            members.ForEach(member => Read(path + "." + member.Key, member.Value));
        }
        else if (field?.Kind == PathKind.List && value is List<object?> records)
        {
            ReadRecords(field.Field, records);
        }
        else if (value is not null || (field is null && section is null))
        {
            bool takesObject = section is not (null or "retro" or "additionalFactors");
            Add(field is null ? NoField(path, value, takesObject) : field.Set(values, value));
        }
    }

    /// <summary>Every fault; none when the contract is sound.</summary>
    public IReadOnlyList<TariffError> Finish()
    {
        // A typed contract cannot lack a constructor's input or hold half a term, so neither can one that was read.
        var run = new Run(values) { Faults = null };
        ContractRules.CheckComplete(run.Tariff.Checks, ref run);
        return _errors.Count == 0 && run.Faults is null ? [] : WithPricingErrors(values, _errors).AsReadOnly();
    }

    private static bool FollowsFrom(TariffError error, TariffError fault)
    {
        string section = SectionOf(error.Field), faulty = SectionOf(fault.Field);
        bool related = error.Field == fault.Field || fault.Field.StartsWith(error.Field + ".", StringComparison.Ordinal)
            || error.Field.StartsWith(fault.Field + ".", StringComparison.Ordinal) || fault.Field.Length == 0;
        return related
            || (faulty == "term" && section is "term" or "retro")
            || (section == "reasons" && faulty is "factors" or "additionalFactors")
            || error.Code is TariffErrorCodes.OutsideClamp or TariffErrorCodes.NotPositive
            || (faulty is "inputs" or "sumInsured" && error.Code is TariffErrorCodes.NotApplicable or TariffErrorCodes.Refused);

        static string SectionOf(string path) => path.Split('.')[0];
    }

    private static TariffError NotAnObject(string path, object? value) =>
        Errors.WrongType(path, ValueReader.Write(value), Texts.AnObjectWithFields);

    private TariffError NoField(string path, object? value, bool takesObject) =>
        takesObject ? NotAnObject(path, value) : values.Type.Paths.Unknown(path);

    private void ReadRecords(Field list, List<object?> records)
    {
        if (records.Count > Limits.Records)
        {
            Add(Errors.TooMuch(list.Path, Limits.Records, Texts.Records));
            return;
        }

        for (int i = 0; i < records.Count; i++)
        {
            string path = list.Path + "." + DecimalText.Write(i);
            FieldPath.AddRecord(values, list, i);
            if (records[i] is RequestObject members)
            {
                members.ForEach(member => Read(path + "." + member.Key, member.Value));
            }
            else
            {
                Add(NotAnObject(path, records[i]));
            }
        }
    }

    private void Add(TariffError? error)
    {
        if (error is not null && _errors.Count < Limits.Errors && !_errors.Exists(known => known.Field == error.Field && known.Code == error.Code))
        {
            _errors.Add(error);
        }
    }
}
