namespace TariffKit.Tests;

public class CopyTests
{
    private static readonly Action<EveryForm>[] Edits =
    [
        fleet => fleet.SumInsured.Hull = 20_001m,
        fleet => fleet.Inputs.Abroad = false,
        fleet => fleet.Term = Term.OfMonths(16),
        fleet => fleet.Set("term.end", null),
        fleet => fleet.Retro = null,
        fleet => fleet.Inputs.Drivers[1].Age = 24,
        fleet => fleet.Inputs.Drivers.Add(new EveryForm.Driver(50)),
        fleet => fleet.Inputs.Drivers.Clear(),
        fleet => fleet.AdditionalFactors["Night work"] = 1.06m,
        fleet => fleet.AdditionalFactors.Add("Flood", 1.1m),
        fleet => fleet.Set("reasons.Night work", "Three shifts"),
        fleet => fleet.Reasons.Region = "North",
    ];

    [Fact]
    public void A_clone_has_every_value()
    {
        EveryForm fleet = Samples.Fleet(), copy = fleet.Clone();

        Assert.Equal(6_219.48m, copy.CalculatePremium());
        Assert.Equal(fleet.ToJson(), copy.ToJson());
        Assert.True(fleet.HasSameValues(copy));
        Assert.NotEqual(fleet, copy);
        Assert.IsType<EveryForm>(((TariffContract)fleet).Clone());
    }

    [Fact]
    public void An_edit_to_either_shows_in_that_one_alone() => Assert.All(Edits, edit =>
    {
        EveryForm original = Samples.Fleet(), first = original.Clone(), second = original.Clone();

        edit(first);
        Assert.False(first.HasSameValues(original) || original.HasSameValues(first));
        Assert.Equal(Samples.Fleet().ToJson(), original.ToJson());

        edit(original);
        Assert.True(first.HasSameValues(original));
        Assert.Equal(Samples.Fleet().ToJson(), second.ToJson());
    });

    [Fact]
    public void Spelling_is_no_difference_but_the_tariff_is()
    {
        var typed = new GeneralLiability { Term = Term.Between(new DateTime(2027, 1, 1), new DateTime(2027, 6, 30)), Factors = { Territory = 1.2m } };
        TariffContract read = GeneralLiability.Tariff.ParseRequest("""{ "term": { "start": "2027-01-01", "months": 6 }, "factors": { "territory": 1.200 } }""");

        Assert.True(typed.HasSameValues(read));
        Assert.False(new GeneralLiability().HasSameValues(SecurityLiability.Tariff.CreateContract()));
        Assert.False(typed.HasSameValues(null));
    }

    [Fact]
    public void Text_shows_what_was_given()
    {
        var contract = new GeneralLiability { SumInsured = { Recall = 1000m }, Term = Term.OfMonths(6), Reasons = { Other = "a\nb" } };

        Assert.Equal("GeneralLiability { term = 6 months, sumInsured.recall = 1000, reasons.other = a b }", contract.ToString());
        Assert.Equal("EveryForm { }", EveryForm.Tariff.CreateContract().ToString());
        Assert.Equal("Driver { age = 30 }", new EveryForm.Driver(30).ToString());
        Assert.Contains("inputs.drivers.1.age = 23", Samples.Fleet().ToString());
    }

    [Fact]
    public async Task Readers_on_two_threads_get_the_same_parts()
    {
        EveryForm[] contracts = [.. Enumerable.Range(0, 20_000).Select(_ => new EveryForm(EveryForm.Class.Car))];
        int arrived = 0;
        Task<(AdditionalFactorCollection, RecordList<EveryForm.Driver>, object)[]> Read() => Task.Factory.StartNew(
            () => contracts.Select((contract, i) =>
            {
                // The threads wait for each other a little, so that they often meet at one contract.
                Interlocked.Increment(ref arrived);
                for (int spins = 0; spins < 2000 && Volatile.Read(ref arrived) < 2 * (i + 1); spins++)
                {
                }

                return (contract.AdditionalFactors, contract.Inputs.Drivers, (object)contract.Reasons);
            }).ToArray(),
            TaskCreationOptions.LongRunning);

        var reads = await Task.WhenAll(Read(), Read());

        Assert.All(reads[0].Zip(reads[1]), pair =>
        {
            pair.First.Item2.Add(new EveryForm.Driver(30));
            Assert.Same(pair.First.Item1, pair.Second.Item1);
            Assert.Single(pair.Second.Item2);
            Assert.Same(pair.First.Item3, pair.Second.Item3);
        });
    }
}
