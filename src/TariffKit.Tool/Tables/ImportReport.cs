using TariffKit.Specs.Problems;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>What an import has to say of a workbook. Any fault keeps the spec as it is.</summary>
internal sealed class ImportReport
{
    private readonly List<LocalizedText> _faults = [];

    public List<LocalizedText> Notes { get; } = [];

    public bool HasFaults => _faults.Count > 0;

    public bool IsFull => _faults.Count > SpecLimits.Problems;

    public IEnumerable<LocalizedText> Faults =>
        IsFull ? [.. _faults.Take(SpecLimits.Problems), Texts.MoreFaults.Fill(SpecLimits.Problems)] : _faults;

    public void Fault(LocalizedText message) => _faults.Add(message);

    public void Fault(SheetPlace place, LocalizedText message) => _faults.Add(place.Say(message));

    public void TakeFaults(ImportReport other) => _faults.AddRange(other._faults);
}
