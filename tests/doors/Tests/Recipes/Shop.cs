using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using TariffKit;
using TariffKit.Products;

namespace Doors.Recipes;

public class Offer
{
    public int Id { get; set; }

    public required GeneralLiability Contract { get; set; }

    public Quote? Quote { get; set; }
}

public class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    public DbSet<Offer> Offers => Set<Offer>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Offer>().Property(offer => offer.Contract).HasConversion(
            contract => contract.ToJson(false),
            json => (GeneralLiability)GeneralLiability.Tariff.ParseRequest(json),
            new ValueComparer<GeneralLiability>(
                (a, b) => a == null ? b == null : b != null && a.HasSameValues(b),
                contract => 0,
                contract => contract.Clone()));

        modelBuilder.Entity<Offer>().Property(offer => offer.Quote).HasConversion(
            quote => quote!.ToJson(false),
            json => Quote.Parse(json));
    }
}
