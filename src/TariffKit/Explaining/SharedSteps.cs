using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Explaining;

/// <summary>The coefficients that read the same in every risk of a quote, so that a worksheet can show them once.</summary>
internal sealed class SharedSteps
{
    private readonly HashSet<QuoteStep> _inRisks = [];

    public SharedSteps(IReadOnlyList<RiskQuote> risks)
    {
        if (risks.Count < 2)
        {
            return;
        }

        QuoteStep[][] blocks = [.. risks.Select(risk => risk.Steps.TakeWhile(IsBeforeRate).Where(IsCoefficient).ToArray())];
        string[][] wordings = Array.ConvertAll(blocks, block => Array.ConvertAll(block, Wording));

        // Products and groups make sense only beside all of their parts.
        bool areAlike = Array.TrueForAll(wordings, wordings[0].SequenceEqual);
        var common = new HashSet<string>(areAlike ? wordings[0] : StandingAlone(blocks[0]).Select(Wording));
        Array.ForEach(wordings, common.IntersectWith);
        if (!Array.Exists(blocks[0], step => step.Kind == Kind.Factor && common.Contains(Wording(step))))
        {
            return;
        }

        for (int i = 0; i < blocks.Length; i++)
        {
            _inRisks.UnionWith(blocks[i].Where((_, at) => common.Contains(wordings[i][at])));
        }

        Steps = Array.FindAll(blocks[0], Contains);
    }

    public IReadOnlyList<QuoteStep> Steps { get; } = [];

    public bool Contains(QuoteStep step) => _inRisks.Contains(step);

    // A factor that an adjustment applies must stay beside that adjustment.
    private static bool IsBeforeRate(QuoteStep step) => step.Kind is not (Kind.FinalRate or Kind.Amount);

    private static bool IsCoefficient(QuoteStep step) => step.Kind is >= Kind.Factor and <= Kind.Retro;

    private static IEnumerable<QuoteStep> StandingAlone(QuoteStep[] block)
    {
        var groups = new HashSet<string?>(block.Where(step => step.Kind == Kind.GroupTotal).Select(step => step.Id));
        return block.Where(step => step.Kind == Kind.Factor && !groups.Contains(step.Id));
    }

    private static string Wording(QuoteStep step) =>
        string.Join("\n", [step.Kind.ToString(), step.Id, step.ValueText, step.Reason, .. step.Notes.Select(note => note.English)]);
}
