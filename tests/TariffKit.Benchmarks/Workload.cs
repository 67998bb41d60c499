namespace TariffKit.Benchmarks;

/// <summary>Prices another request on each call, in every way.</summary>
[MemoryDiagnoser]
public abstract class Workload<TRequest>
{
    protected const int Count = Turns.Count;

    private readonly Turns _turns = new();
    private TRequest[] _requests;
    private Func<TRequest, decimal> _expresso, _rules;

    protected TRequest Next => _requests[_turns.Next];

    [Benchmark]
    public decimal DynamicExpresso() => _expresso(Next);

    [Benchmark]
    public decimal RulesEngine() => _rules(Next);

    private protected void Prepare(TRequest[] requests, Rival<TRequest> rival, params Func<TRequest, decimal>[] others)
    {
        (_requests, _expresso, _rules) = (requests, rival.CompileWithDynamicExpresso(), rival.CompileWithRulesEngine());
        Agreement.Require(requests, [_expresso, _rules, .. others]);
    }
}
