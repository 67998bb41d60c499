namespace TariffKit.Benchmarks;

/// <summary>A tariff of tables and conditions. Each call prices another contract.</summary>
[MemoryDiagnoser]
public abstract class TableWorkload<TRequest, TContract>
    where TContract : TariffContract
{
    protected const int Count = Turns.Count;

    private readonly Turns _turns = new();
    private TRequest[] _requests;
    private TContract[] _contracts;

    protected TRequest Next => _requests[_turns.Next];

    [Benchmark]
    public decimal CalculatePremium() => _contracts[_turns.Next].CalculatePremium();

    protected void Prepare(Func<Random, TRequest> draw, Func<TRequest, TContract> create, params Func<TRequest, decimal>[] ways)
    {
        var random = new Random(3);
        _requests = [.. Enumerable.Range(0, Count).Select(_ => draw(random))];
        _contracts = [.. _requests.Select(create)];
        Agreement.Require(_requests, [request => create(request).CalculatePremium(), .. ways]);
    }
}
