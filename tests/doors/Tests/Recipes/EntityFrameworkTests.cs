using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using TariffKit;
using TariffKit.Products;

namespace Doors.Recipes;

public sealed class EntityFrameworkTests : IDisposable
{
    private readonly SqliteConnection _database = new("Data Source=:memory:");

    public EntityFrameworkTests()
    {
        _database.Open();
        using Shop shop = Open();
        shop.Database.EnsureCreated();
        var contract = new GeneralLiability { SumInsured = { ThirdParty = 10_000_000m } };
        shop.Offers.Add(new Offer { Contract = contract, Quote = contract.Calculate() });
        shop.SaveChanges();
    }

    public void Dispose() => _database.Dispose();

    [Fact]
    public void Edits_in_place_are_saved()
    {
        using (Shop shop = Open())
        {
            GeneralLiability contract = shop.Offers.Single().Contract;
            contract.Term = Term.OfMonths(36);
            Assert.Equal(1, shop.SaveChanges());
            contract.Retro = RetroPeriod.OfYears(3);
            Assert.Equal(1, shop.SaveChanges());
        }

        using Shop later = Open();
        Offer offer = later.Offers.Single();
        Assert.Equal(Known.LiabilityPremium, offer.Contract.CalculatePremium());
        Assert.Equal((Known.SumPremium, QuoteCheck.Same), (offer.Quote!.Premium, offer.Quote.Check(GeneralLiability.Tariff)));
    }

    [Fact]
    public void Untouched_offer_is_not_written()
    {
        using Shop shop = Open();
        shop.Offers.Single().Contract.Calculate();

        Assert.Equal(0, shop.SaveChanges());
    }

    [Fact]
    public void Row_that_the_tariff_refuses_is_not_loaded()
    {
        using Shop shop = Open();
        shop.Database.ExecuteSql($"UPDATE Offers SET Contract = replace(Contract, 'thirdParty', 'withdrawn')");

        Assert.Equal("sumInsured.withdrawn", Assert.Throws<TariffException>(() => shop.Offers.Single()).Errors[0].Field);
    }

    private Shop Open() => new(new DbContextOptionsBuilder<Shop>().UseSqlite(_database).Options);
}
